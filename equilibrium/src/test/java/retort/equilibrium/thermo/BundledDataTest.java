package retort.equilibrium.thermo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retort.equilibrium.mixture.Substance;
import retort.equilibrium.mixture.ThermoData;

class BundledDataTest {
    private static final ThermoData DATA = ThermoData.bundled();

    /** CODATA Key Values for Thermodynamics (Cox, Wagman and Medvedev 1989), in kJ/mol and J/(mol K). */
    @ParameterizedTest
    @CsvSource({
        "H2O, -241.826, 188.835",
        "H2O(L), -285.830, 69.95",
        "CO2, -393.51, 213.785",
        "O2, 0, 205.152",
        "AL2O3(a), -1675.7, 50.92"
    })
    void standardValuesAreCodatas(String name, double enthalpy, double entropy) {
        // The fits were made with R = 8.31451, which is 6e-6 too large: 0.01 kJ/mol of alumina.
        assertThat(DATA.get(name).enthalpy(298.15) / 1e3).isCloseTo(enthalpy, within(0.02));
        assertThat(DATA.get(name).entropy(298.15)).isCloseTo(entropy, within(0.02));
    }

    @Test
    void enthalpyAndEntropyAreIntegralsOfTheHeatCapacity() {
        for (SpeciesRecord record : CompactFormat.readBundled()) {
            Substance substance = DATA.get(record.name());
            for (Polynomial fit : record.fits()) {
                double t = (fit.low() + fit.high()) / 2;
                double step = Math.min(1e-4 * t, (fit.high() - fit.low()) / 1e3);
                double dh = (substance.enthalpy(t + step) - substance.enthalpy(t - step)) / (2 * step);
                double ds = (substance.entropy(t + step) - substance.entropy(t - step)) / (2 * step);
                // Central differences, on fits whose terms cancel to six digits.
                assertThat(dh).as(substance.name()).isCloseTo(substance.heatCapacity(t), withinPercentage(0.1));
                assertThat(t * ds).as(substance.name()).isCloseTo(substance.heatCapacity(t), withinPercentage(0.1));
            }
        }
    }

    @Test
    void atomicWeightsAgreeWithNasasMolarMasses() {
        for (Substance substance : DATA.all()) {
            // NASA rounds the formulas of wüstite and the like to two places.
            boolean whole = substance.formula().values().stream().allMatch(n -> n == Math.rint(n));
            assertThat(Elements.molarMass(substance.formula()))
                    .as(substance.name())
                    .isCloseTo(substance.molarMass(), withinPercentage(whole ? 0.01 : 0.5));
        }
    }

    @Test
    void theDummyAndTheMisprintAreLeftOut() {
        assertThat(DATA.find("UA")).isNull();
        assertThat(DATA.find("FeCL3")).isNull();
        assertThat(DATA.get("FeCL3(cr)").isCondensed()).isTrue();
    }

    @Test
    void aRangeIncludesItsEndsAndNothingIsExtrapolated() {
        Substance water = DATA.get("H2O(L)");
        assertThat(water.covers(273.15) && water.covers(600)).isTrue();
        assertThat(water.reducedGibbs(Math.nextUp(600.0))).isNaN();
        assertThat(water.enthalpy(Math.nextDown(273.15))).isNaN();
    }

    @Test
    void anotherLetterCaseWillDoUnlessItIsAmbiguous() {
        assertThat(DATA.find("Al2O3(a)")).isSameAs(DATA.get("AL2O3(a)"));
        assertThat(DATA.get("Co").formula()).containsOnlyKeys("Co");
        assertThat(DATA.find("co")).isNull();
    }

    @Test
    void theBundleHoldsExactlyWhatNasasFileSays() throws IOException {
        List<SpeciesRecord> parsed =
                ThermoFile.parse(Samples.NASA, OptionalDouble.empty()).species();
        List<SpeciesRecord> bundled = new ArrayList<>(CompactFormat.readBundled());
        assertThat(bundled).containsAll(parsed);
        bundled.retainAll(parsed);
        bundled.sort(Comparator.comparingInt(parsed::indexOf));
        assertThat(CompactFormat.write(bundled)).isEqualTo(CompactFormat.write(parsed));
    }
}
