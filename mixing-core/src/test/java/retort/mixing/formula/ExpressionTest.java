package retort.mixing.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.text.ParseException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ExpressionTest {
    private static final double[] NO_FLOOR = {0, 0};

    private static Expression compiled(String text) throws ParseException {
        int[] components = FormulaParser.variables(text, Map.of("off", 0.0)).keySet().stream()
                .mapToInt(name -> name.equals("A") ? 0 : 1)
                .toArray();
        return FormulaParser.compile(text, Map.of("off", 0.0), components);
    }

    @Test
    void theLongestChainOfDivisionsIsAPower() throws ParseException {
        // A/A/…/A with 999 divisions is A^−998.
        Expression chain = compiled("A" + "/A".repeat(999));
        double[] state = {1.001, 0};
        assertThat(chain.value(state, NO_FLOOR)).isCloseTo(Math.pow(1.001, -998), within(1e-12));
        assertThat(chain.slopes(state, NO_FLOOR)[0]).isCloseTo(-998 * Math.pow(1.001, -999), within(1e-9));
    }

    @Test
    void theFormulasWithTheMostOperationsFit() throws ParseException {
        // 90 signs leave a term as it is.
        Expression signs = compiled(("-".repeat(90) + "A+").repeat(21) + "A");
        assertThat(signs.value(new double[] {2, 0}, NO_FLOOR)).isEqualTo(44);
        assertThat(signs.slopes(new double[] {2, 0}, NO_FLOOR)[0]).isEqualTo(22);
    }

    @Test
    void aPowerHasASlopeByItsBaseAndByItsExponent() throws ParseException {
        double[] slopes = compiled("A^B").slopes(new double[] {2, 3}, NO_FLOOR);
        assertThat(slopes[0]).isCloseTo(12, within(1e-14));
        assertThat(slopes[1]).isCloseTo(8 * Math.log(2), within(1e-14));
    }

    @Test
    void aTermWithoutEffectHidesItsInfiniteSlope() throws ParseException {
        assertThat(compiled("3*A + max(1, sqrt(A))").slopes(new double[2], NO_FLOOR)[0])
                .isEqualTo(3);
        assertThat(compiled("A + off*ln(B)").value(new double[] {2, 0}, NO_FLOOR))
                .isEqualTo(2);
    }

    @Test
    void aDecimalCommaIsNamed() {
        assertThatThrownBy(() -> compiled("0,5*A")).hasMessageContaining("decimal point");
    }
}
