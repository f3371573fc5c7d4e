package retort.equilibrium.thermo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import retort.equilibrium.ThermoFormatException;
import retort.equilibrium.mixture.Substance;
import retort.equilibrium.mixture.ThermoData;

/** Expected values are Cantera 3.2's for the same text, unless a test says otherwise. */
class ThermoFileTest {
    /** s°(1 bar) − s°(1 atm) of a gas. */
    private static final double TO_ONE_BAR = Substance.GAS_CONSTANT * Math.log(1.01325);

    private static final String WATER =
            "H2O                     H   2O   1          G   200.000  3500.000  1000.000    1";

    private static Substance read(String text, String name) {
        return ThermoData.parse(text).get(name);
    }

    private static void assertProperties(Substance substance, double t, double cp, double h, double s) {
        // Cantera's gas constant has more digits than ours.
        assertThat(substance.heatCapacity(t)).isCloseTo(cp, withinPercentage(1e-8));
        assertThat(substance.enthalpy(t)).isCloseTo(h, withinPercentage(1e-8));
        assertThat(substance.entropy(t)).isCloseTo(s, withinPercentage(1e-8));
    }

    private static void assertWater(String text) {
        assertProperties(
                read(text, "H2O"), 500, 35.21404685324773, -234899.79828355953, 206.52899280031534 + TO_ONE_BAR);
        assertProperties(
                read(text, "H2O"), 2500, 54.805515600682966, -142095.4087937252, 276.81562544776153 + TO_ONE_BAR);
    }

    private static void assertFault(String text, int line, String cause) {
        assertThatThrownBy(() -> ThermoData.parse(text)).isInstanceOfSatisfying(ThermoFormatException.class, e -> {
            assertThat(e.getMessage()).contains(cause);
            assertThat(e.line()).isEqualTo(line);
        });
    }

    @Test
    void chemkinAndCanteraAreAtOneAtmosphere() {
        assertWater(Samples.CHEMKIN);
        assertWater(Samples.CANTERA);
        assertThat(read(Samples.CANTERA, "NO").formula()).containsOnlyKeys("N", "O");
    }

    @Test
    void aStatedStandardPressureReplacesTheUsualOne() {
        assertThat(ThermoData.parse(Samples.CHEMKIN, 1e5).get("H2O").entropy(500))
                .isCloseTo(206.52899280031534, within(1e-7));
        String inBar = Samples.CANTERA.replace("model: NASA7", "model: NASA7\n    reference-pressure: 1 bar");
        assertThat(read(inBar, "H2O").entropy(500)).isCloseTo(206.52899280031534, within(1e-7));
        assertWater("units: {pressure: atm}\n" + inBar.replace("1 bar", "1"));
    }

    @Test
    void chemkinAsPeopleWriteItReadsTheSame() {
        assertThat(Samples.CHEMKIN).contains(WATER);
        String body = Samples.CHEMKIN.substring(Samples.CHEMKIN.indexOf(WATER));
        assertWater("Thermo data of my flame\n\n" + body.replace("END", ""));
        assertWater("ELEMENTS H O N END\nSPECIES H2O END\nthermo all\n300 1000 5000\n" + body
                + "REACTIONS\nH+OH=H2O 1.0E+12 0 0\nEND\n");
        assertWater(Samples.CHEMKIN.replace("E+", "E ").replace("\n", "\r\n"));
        assertWater(Samples.CHEMKIN.replaceAll("(E[-+]\\d\\d)", "$1 "));
        assertWater(Samples.CHEMKIN.replace(WATER, WATER.replace("  1000.000    1", "  B  18.01528 1")));
        assertWater(Samples.CHEMKIN.replace(WATER, WATER.replace("1000.000", "        ")));
    }

    @Test
    void aFormulaMayHaveAFifthElementOrGoOnAfterAnAmpersand() {
        String fifth = WATER.replace("  1000.000    1", "1000.000CL  2 1");
        assertThat(read(Samples.CHEMKIN.replace(WATER, fifth), "H2O").formula()).containsEntry("Cl", 2.0);
        assertThat(read(Samples.CHEMKIN.replace(WATER, WATER + "&\nC 1200 H 40"), "H2O")
                        .formula())
                .containsOnly(entry("C", 1200.0), entry("H", 40.0), entry("O", 1.0));
    }

    @Test
    void nasaRecordsOfOneNameAreOneSpeciesAndThoseAfterEndProductsAreFeeds() {
        ThermoData data = ThermoData.parse(Samples.NASA);
        assertThat(data.get("Fe(a)").maxTemperature()).isEqualTo(1184);
        assertThat(data.get("O2(L)").enthalpy(500)).isEqualTo(-12979);
        assertThat(data.products(Set.of("O", "N", "Ar", "C"), false))
                .map(Substance::name)
                .containsExactly("O2");
        assertThat(data.products(Set.of("O"), true)).map(Substance::name).containsExactly("O2", "O2+");
    }

    @Test
    void shomateAndConstantHeatCapacityConvertExactly() {
        String text = """
                phases:
                - {name: solid, thermo: fixed-stoichiometry, species: [X]}
                species:
                - name: CO
                  composition: {C: 1, O: 1}
                  thermo:
                    model: Shomate
                    temperature-ranges: [298, 1300]
                    data: [[25.56759, 6.09613, 4.054656, -2.671301, 0.131021, -118.0089, 227.3665]]
                - name: X
                  composition: {C: 1}
                  thermo: {model: constant-cp, T0: 1000 K, h0: 9.22 kcal/mol, s0: -3.02 cal/mol/K, cp0: 25000}
                """;
        assertProperties(read(text, "CO"), 800, 31.8764880405, -95349.3892484, 227.277388895271 + TO_ONE_BAR);
        assertProperties(read(text, "X"), 800, 25, 33576.48, -18.214268782855246);
    }

    @Test
    void whatIsDoubtfulIsSaidOfTheSpeciesInUse() {
        ThermoData mistyped = ThermoData.parse(Samples.CHEMKIN.replace("-3.00042971E+04", "-3.10042971E+04"));
        assertThat(mistyped.warnings(mistyped.all())).singleElement().asString().contains("H2O", "do not meet");
        assertThat(mistyped.warnings(List.of(mistyped.get("O2")))).isEmpty();
        ThermoData twice = ThermoData.parse(Samples.CHEMKIN + Samples.CHEMKIN);
        assertThat(twice.warnings(List.of(twice.get("O2"))))
                .singleElement()
                .asString()
                .contains("defined again");
    }

    @Test
    void aFaultHasItsLineAndCause() {
        assertFault(Samples.CHEMKIN.replace("3.03399249E+00", "3,03399249E+00"), 13, "decimal point");
        assertFault(Samples.CHEMKIN.substring(0, Samples.CHEMKIN.indexOf("E+04 4.9667")), 14, "cut short");
        assertFault(Samples.CHEMKIN.replace(WATER, " " + WATER), 12, "column");
        assertFault(Samples.NASA.lines().limit(7).collect(Collectors.joining("\n")), 4, "cut short");
        assertFault(Samples.NASA.replaceFirst("-2.0 -1.0", "-3.0 -1.0"), 6, "powers of T");
        assertFault(Samples.CANTERA.replaceFirst("NASA7", "piecewise-Gibbs"), 11, "piecewise-Gibbs");
        assertFault(Samples.CANTERA.replaceFirst("H: 2", "H: two"), 9, "\"two\"");
        String elements = IntStream.rangeClosed('a', 'z')
                .mapToObj(c -> "X" + (char) c + " 1 ")
                .collect(Collectors.joining());
        assertFault(Samples.CHEMKIN.replace(WATER, WATER + "&\n" + elements), 13, "limit of 20 elements");
        assertFault(
                Samples.CANTERA.replaceFirst("name: H2\n", "name: " + "x".repeat(201) + "\n"),
                8,
                "limit of 200 characters");
        assertFault("time,signal\n0,1\n", 0, "no thermodynamic data");
    }

    @Test
    void deepOrMultiplyingYamlIsRefused() {
        assertFault("species: " + "[".repeat(100_000), 1, "limit");
        String names = "names: &n [" + "a,".repeat(2000) + "a]\n";
        assertFault(names + "phases:\n" + "- {thermo: ideal-gas, species: *n}\n".repeat(1000), 251, "limit");
        String ranges = IntStream.rangeClosed(1, 51).boxed().toList().toString();
        String fits = "fits: &f {model: NASA7, temperature-ranges: " + ranges + ", data: [&r [1, 0, 0, 0, 0, 0, 0]"
                + ", *r".repeat(49) + "]}\n";
        // Each species is 8 values and the fits' 458, after 462 others, so the 1,072nd passes the limit.
        assertFault(fits + "species:\n" + "- {name: X, composition: {C: 1}, thermo: *f}\n".repeat(2000), 1074, "alias");
        assertFault("name: &n " + "x".repeat(1 << 20) + "\nspecies:\n" + "- *n\n".repeat(100), 9, "8 MB");
    }

    @Test
    void yamlMayShareFieldsAndIsToldOfOnesThatMeanNothing() {
        ThermoData data = ThermoData.parse("""
                \ufeffcommon: &common {model: constant-cp, reference-pressure: 1 bar, h0: 5 kJ/mol, s0: 100 J/mol/K}
                species:
                - {name: A, composition: {C: 1}, thermo: {<<: *common, h0: 7 kJ/mol}}
                - {name: B, composition: {C: 1}, thermo: {model: constant-cp, H0: 7 kJ/mol}}
                """);
        assertProperties(data.get("A"), 500, 0, 7000, 100);
        assertThat(data.warnings(data.all())).singleElement().asString().contains("\"H0\" of B (line 4)");
    }

    @Test
    void aSpeciesThatTwoSourcesNameDifferentlyIsPointedOut() {
        ThermoData both = ThermoData.bundled()
                .with(ThermoData.parse(Samples.CHEMKIN.replace(WATER, WATER.replace("H2O  ", "STEAM"))));
        List<Substance> products = both.products(Set.of("H", "O"), false);
        assertThat(both.warnings(products)).singleElement().asString().contains("STEAM and H2O");
        products.remove(both.get("H2O"));
        assertThat(both.warnings(products)).isEmpty();
    }
}
