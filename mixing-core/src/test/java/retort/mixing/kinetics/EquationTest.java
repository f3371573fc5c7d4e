package retort.mixing.kinetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
    void pastedArrowsKeepTheirDirection() {
        for (String arrow : "-> --> => ==> → ⟶ ⇒ ➔ –> −> —> \uF0E0".split(" ")) {
            assertThat(Equation.parse("A" + arrow + "B")).as(arrow).hasToString("A -> B");
        }
        for (String arrow : "<=> <-> <--> <==> = ⇌ ⇋ ⇄ ↔ ⟷ ⇔ <–>".split(" ")) {
            assertThat(Equation.parse("A" + arrow + "B")).as(arrow).hasToString("A <=> B");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            H₂ + ½O₂ → H₂O                    | H₂ + 0.5 O₂ -> H₂O
            1½ A+¼B -> 2×C                    | 1.5 A + 0.25 B -> 2 C
            CH2=CH2 + H2 = C2H6               | CH2=CH2 + H2 <=> C2H6
            CH2=CH2+H2->C2H6                  | CH2=CH2 + H2 -> C2H6
            Na+(aq)+Cl-(aq) -> NaCl(s)        | Na+(aq) + Cl-(aq) -> NaCl(s)
            Ca+2 + CO3-2 = CaCO3              | Ca+2 + CO3-2 <=> CaCO3
            Fe+3(aq) + e- -> Fe+2             | Fe+3(aq) + e- -> Fe+2
            A+2 B -> C+3D                     | A + 2 B -> C + 3 D
            Fe³⁺+2[Cu(NH3)4]+ -> P            | Fe³⁺ + 2 [Cu(NH3)4]+ -> P
            H2 + 2 * -> 2 *H                  | H2 + 2 * -> 2 *H
            éthanol+•OH -> α-radical          | éthanol + •OH -> α-radical
            2 2,2'-bipy + Ru -> 2e-3 (dimer)  | 2 2,2'-bipy + Ru -> 0.002 (dimer)
            A\u00A0+\u200BB -> C               | A + B -> C
            """)
    void anEquationIsReadAsAChemistMeansIt(String written, String meant) {
        assertThat(Equation.parse(written)).hasToString(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            acetic acid -> B    | 8  | a name has no blanks
            A -> B, C           | 7  | expected + between
            A -> Fe(OH + B      | 6  | brackets
            A = B = C           | 7  | one arrow
            A ← B               | 3  | points left
            A + B               | 6  | an arrow
            """)
    void aSlipIsExplained(String written, int column, String cause) {
        assertThatThrownBy(() -> Equation.parse(written))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        NotationException.class, e -> assertThat(e.column()).isEqualTo(column));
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
        Map.of("A + -> B", 5, "A B -> C", 3, "A -> B -> C", 8, "A ->", 5, "0 A -> B", 1, "A <- B", 3, "0,5 A -> B", 2)
                .forEach((text, column) -> assertThatThrownBy(() -> Equation.parse(text))
                        .isInstanceOfSatisfying(
                                NotationException.class,
                                e -> assertThat(e.column()).as(text).isEqualTo(column)));
    }
}
