package retort.mixing.kinetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class EquationTest {
    @Test
    void everySpellingOfAnEquationIsTheSame() {
        Equation expected = new Equation(Map.of("A", 2.0, "B", 0.5), Map.of("C", 1.0), false);
        for (String text : new String[] {
            "2 A + 0.5 B -> C", "2A+.5B->C", "A + A + 1/2 B => C", " 2*A + 5e-1 B → C ", "2 A+ 0.5B --> C"
        }) {
            assertThat(Equation.parse(text)).as(text).isEqualTo(expected);
        }
    }

    @Test
    void chargesBracketsAndLocantsBelongToTheName() {
        assertThat(Equation.parse("H+ + OH- <=> H2O").species()).containsExactly("H+", "OH-", "H2O");
        assertThat(Equation.parse("Fe(OH)3 -> Fe+++ + 3 OH-").species()).containsExactly("Fe(OH)3", "Fe+++", "OH-");
        assertThat(Equation.parse("1-butene -> 1,3-butadiene + H2").species())
                .containsExactly("1-butene", "1,3-butadiene", "H2");
    }

    @Test
    void aCatalystHasNoNetCoefficient() {
        Equation equation = Equation.parse("A + 2 B + K <=> 3 B + K");
        assertThat(equation.reversible()).isTrue();
        assertThat(equation.coefficient("K")).isZero();
        assertThat(equation.coefficient("B")).isEqualTo(1);
    }

    @Test
    void aFaultIsReportedAtItsColumn() {
        Map.of("A + -> B", 5, "A B -> C", 3, "A -> B -> C", 8, "A ->", 5, "0 A -> B", 1, "A = B", 3, "0,5 A -> B", 2)
                .forEach((text, column) -> assertThatThrownBy(() -> Equation.parse(text))
                        .isInstanceOfSatisfying(
                                NotationException.class,
                                e -> assertThat(e.column()).as(text).isEqualTo(column)));
    }
}
