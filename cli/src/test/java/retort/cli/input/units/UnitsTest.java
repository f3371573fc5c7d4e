package retort.cli.input.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retort.cli.input.Location;
import retort.cli.input.Node;

class UnitsTest {
    private static final Location HERE = Location.of("test");
    /** A few roundings. */
    private static final Percentage EXACT = withinPercentage(1e-12);

    private final Units minutesAndMolar = new Units(text("min"), text("mol/L"), null);
    private final Units unstated = new Units(null, null, null);

    private static Node text(String text) {
        return Node.of(text, HERE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.02 L/(mol*s)", "0.02 L/mol/s", "0.02 L/mol s", "0.02 l/mol.s", "0.02 L mol^-1 s^-1",
                        "0.02 L·mol⁻¹·s⁻¹",
                "0.02 1/(M*s)", "0.02 /M/s", "2e-5 m3/(mol s)", "0.02 m**3/(kmol*SEC)", "72 dm^3/(mol*h)",
                        "20 cm³/(mol*s)"
            })
    void everySpellingOfARateConstantHasOneValue(String written) {
        assertThat(minutesAndMolar.convert(text(written), Dimension.rateConstant(2)))
                .isCloseTo(1.2, EXACT);
    }

    @Test
    void exponentsMayBeFractions() {
        assertThat(unstated.convert(text("3 mol^0.5/(L^(1/2)*min)"), Dimension.rateConstant(0.5)))
                .isCloseTo(3 * Math.sqrt(1000) / 60, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"25 degC,298.15", "25 °C,298.15", "25℃,298.15", "212 degF,373.15", "-40 C,233.15", "540 degR,300"})
    void temperatureScalesMoveTheZero(String written, double kelvin) {
        assertThat(unstated.convert(text(written), Dimension.TEMPERATURE)).isCloseTo(kelvin, EXACT);
    }

    @Test
    void aDegreeInsideAProductIsADifference() {
        assertThat(minutesAndMolar.convert(text("1 kcal/(L*degC)"), Dimension.HEAT_CAPACITY))
                .isCloseTo(4184, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"mol/L,2 mol/L,50 kJ/mol", "mmol/m^3,2 M,50 kJ/mol", "g/L,100 g/L,1 kJ/g"})
    void theAdiabaticRiseIsTheSameInAnyUnits(String unit, String concentration, String heat) {
        Units units = new Units(text("h"), text(unit), null);
        double rise = units.convert(text(concentration), Dimension.CONCENTRATION)
                * units.convert(text(heat), Dimension.HEAT_OF_REACTION)
                / units.convert(text("4 MJ/(m^3*K)"), Dimension.HEAT_CAPACITY);
        assertThat(rise).isCloseTo(25, EXACT);
    }

    @ParameterizedTest
    @CsvSource({"2 mol/(m^3*s),0.12", "5 m^3/mol,5000", "80 kJ/mol,80000", "8 J/(mol*K),8", "27 degC,300.15"})
    void aParameterIsConvertedByWhateverItMeasures(String written, double value) {
        assertThat(minutesAndMolar.convertAny(text(written))).isCloseTo(value, EXACT);
    }

    @Test
    void theWrongDimensionIsRefused() {
        assertThatThrownBy(() -> minutesAndMolar.convert(text("2 1/s"), Dimension.rateConstant(2)))
                .hasMessageContainingAll("order 2", "dimension", "L/(mol*s)");
        assertThatThrownBy(() -> minutesAndMolar.convert(text("2 g/L"), Dimension.CONCENTRATION))
                .hasMessageContaining("mass is not converted");
    }

    @Test
    void bareNumbersBesideUnitsAreRefusedExceptZero() {
        unstated.convert(text("5 min"), Dimension.TIME);
        assertThat(unstated.convert(Node.of(0, HERE), Dimension.CONCENTRATION)).isZero();
        assertThatThrownBy(() -> unstated.convert(Node.of(1, HERE), Dimension.CONCENTRATION))
                .hasMessageContainingAll("bare number", "\"units\"");
    }

    @Test
    void statingTheTimeDoesNotSettleConcentrations() {
        Units minutes = new Units(text("min"), null, null);
        minutes.convert(Node.of(1, HERE), Dimension.CONCENTRATION);
        assertThatThrownBy(() -> minutes.convert(text("1 L/(mol*s)"), Dimension.rateConstant(2)))
                .hasMessageContaining("\"concentration\"");
    }
}
