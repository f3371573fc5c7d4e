package retort.cli.scenario.equilibrium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retort.cli.Run;

class EquilibriumKindTest {
    private static Run feed(String fields, Object... options) {
        return Run.scenario(
                "{'kind': 'equilibrium', 'temperature': 298.15, 'pressure': '1 atm', " + fields + "}", options);
    }

    /** White, Johnson and Dantzig 1958, to the digits that all four methods reach. */
    @ParameterizedTest
    @ValueSource(strings = {"dantzig-grid", "dantzig-columns", "bigelow", "rand"})
    void eachClassicalMethodListsItsIterationsOnHydrazine(String method) {
        Run run = Run.example("hydrazine.json", "--set", "method=" + method, "--set", "iterations=true");
        int last = run.json().at("/iterations").size() - 1;
        assertThat(last).isGreaterThan(2);
        assertThat(run.number("/iterations/" + last + "/gibbs")).isCloseTo(-47.761, within(1e-3));
        assertThat(run.number("/phases/gas/species/H2O/moles")).isCloseTo(0.7831, within(2e-4));
    }

    @Test
    void theProductOfTheIonsIsTheSameOnBothSidesOfAMembrane() {
        Run run = Run.example("membrane.json");
        ToDoubleFunction<String> product = side -> run.number("/phases/" + side + "/species/Na+/fraction")
                * run.number("/phases/" + side + "/species/Cl-/fraction");
        assertThat(product.applyAsDouble("inside")).isCloseTo(product.applyAsDouble("outside"), withinPercentage(1e-8));
    }

    /** NASA CEA2 on example 3 of RP-1311: liquid fuels by mass at 298.15 K, in air at 700 K. */
    @Test
    void reactantsHaveTheirOwnTemperaturesAndMayBeWeighed() {
        Run run = feed(
                "'hold': 'HP', 'feed': {'Air': {'amount': '17 kg', 'temperature': 700}, 'C7H8(L)': '400 g', 'C8H18(L),n-octa': '0.6 kg'}",
                "--set",
                "pressure=100 bar");
        assertThat(run.number("/temperature")).isCloseTo(2418.66, within(0.05));
        assertThat(run.number("/mass")).isCloseTo(18, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'-74.6 kJ/mol'", "-74600", "'-4650.16 kJ/kg'"})
    void aReactantByFormulaBurnsLikeTheSpeciesOfThatEnthalpy(String enthalpy) {
        Run run = feed("'hold': 'HP', 'feed': {'fuel': {'amount': 1, 'formula': 'CH4', 'enthalpy': " + enthalpy
                + "}, 'O2': 2, 'N2': 7.52}");
        // CEA2 for methane, whose enthalpy of formation is -74.6 kJ/mol.
        assertThat(run.number("/temperature")).isCloseTo(2223.96, within(0.01));
    }

    @Test
    void massFractionsFollowFromMolarMasses() {
        Run run = feed("'feed': {'He': '1 g', 'Ar': '3 g', 'C(gr)': '4 g'}");
        assertThat(run.number("/phases/gas/massFraction")).isCloseTo(0.5, within(1e-12));
        assertThat(run.number("/phases/gas/species/He/massFraction")).isCloseTo(0.25, within(1e-12));
        assertThat(run.number("/phases/gas/molarMass")).isCloseTo(4e-3 / (1 / 4.002602 + 3 / 39.948), within(1e-12));
    }

    @Test
    void aVolumeIsInTheScenariosUnit() {
        Run run = Run.scenario(
                "{'kind': 'equilibrium', 'units': {'volume': 'L'}, 'hold': 'TV', 'temperature': 300, 'volume': 2, 'feed': {'Ar': 1}}");
        assertThat(run.number("/pressure")).isCloseTo(8.314462618 * 300 / 0.002, withinPercentage(1e-8));
        assertThat(run.number("/volume")).isCloseTo(2, within(1e-9));
    }

    @Test
    void anOmittedProductIsNotConsidered() {
        String coking = "'feed': {'CO': 1}";
        assertThat(feed(coking).number("/phases/C(gr)/moles")).isCloseTo(0.5, within(1e-9));
        assertThat(feed(coking + ", 'omit': ['c(gr)']").json().at("/phases").has("C(gr)"))
                .isFalse();
    }

    @Test
    void totalsThatCannotBeMetNameTheirBalances() {
        Run run = feed("'feed': {'CH4': 1, 'O2': 3, 'N2': 1}, 'species': ['CH4', 'N2', 'H2O', 'CO2']");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.json().at("/conflict").toString())
                .contains("\"C\"", "\"H\"", "\"O\"")
                .doesNotContain("N");
    }

    @Test
    void theEndOfWatersDataIsNotPassedOffAsItsBoilingPoint() {
        Run run = feed(
                "'hold': 'HP', 'feed': {'H2O(L)': {'amount': 1, 'temperature': 590}, 'H2O': {'amount': 1, 'temperature': 700}}",
                "--set",
                "pressure=300 bar");
        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.json().at("/onTransition").booleanValue()).isFalse();
        assertThat(run.err()).contains("H2O(L)", "end at 600 K");
    }

    @Test
    void aSweepsWarmStartsGiveTheAnswersOfSingleRuns() {
        Run sweep = Run.example("flame.json", "--set", "sweep={\"feed.CH4\": [0, 0.5, 4, 1]}");
        assertThat(sweep.number("/points/0/temperature")).isCloseTo(298.15, within(0.01));
        assertThat(sweep.number("/points/3/temperature"))
                .isCloseTo(Run.example("flame.json").number("/temperature"), within(1e-7));
    }

    @Test
    void aSweepShowsItsCokeAndPlotsItsComposition(@TempDir Path folder) throws IOException {
        Run run = Run.of("run", Run.ROOT.resolve("examples/steam-reforming.json"), "--out", folder);
        assertThat(run.out()).contains("C(gr) (mol)");
        assertThat(Files.readString(folder.resolve("composition-gas.svg"))).contains("Mole fraction", "CH4");
    }

    @Test
    void theTableKeepsATraceElementsCarrierAndDropsTheZeros() {
        String scenario =
                "{'kind': 'equilibrium', 'temperature': 1500, 'pressure': 1e5, 'feed': {'CH4': 1, 'O2': 3, 'H2S': 1e-12}}";
        assertThat(Run.withInput(scenario, "run", "-").out()).contains("SO2").doesNotContain("C2H6", "C(gr)");
    }

    @Test
    void ownDataReplaceBundledSpeciesOfTheSameName() {
        String thermo = "'thermo': {'file': '../examples/hydrogen.dat', 'withBundled': true}";
        Run run = feed(thermo + ", 'feed': {'H2O': 1, 'Ar': 1e-30}, 'omit': ['H2O(L)']", "--set", "temperature=500");
        // Cantera 3.2 on that file; NASA's water has -234901.
        assertThat(run.number("/enthalpy")).isCloseTo(-234899.798, within(0.01));
    }

    @Test
    void aFaultInADataFilePointsIntoThatFile(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("hydrogen.dat"),
                Files.readString(Run.ROOT.resolve("examples/hydrogen.dat")).replace("3.03399249", "3.O3399249"));
        Path scenario = Files.copy(Run.ROOT.resolve("examples/own-data.json"), folder.resolve("s.json"));
        Run.of("run", scenario).assertRefused("hydrogen.dat:13:1", "3.O3399249");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'feed': {'C8H18': 1}                                           | did you mean "C8H18,n-octane"
            'feed': {'methane': 1}                                         | did you mean "CH4"
            'feed': {'H2O(g)': 1}                                          | did you mean "H2O"
            'feed': {'N2': 0}                                              | greater than 0
            'feed': {'N2': '1 L'}                                          | wrong dimension
            'feed': {'O2(L)': 1}, 'hold': 'SP'                             | entropy
            'feed': {'H2O(cr)': 1}, 'hold': 'HP'                           | 200 to 273.15 K
            'feed': {'N2(L)': 1}, 'hold': 'HP'                             | below 200 K
            'feed': {'C(gr)': 1}, 'hold': 'TV'                             | give "volume"
            'feed': {'x': {'amount': 1, 'formula': 'CH2'}}, 'hold': 'HP'   | "enthalpy" is missing
            'feed': {'x': {'amount': 1, 'formula': 'CQ2'}}                 | "Q" is not an element
            'feed': {'O2': 1}, 'species': ['O2(L)']                        | can only be fed
            'feed': {'O2': 1}, 'totals': {'O': 1}                          | does not go with "feed"
            'feed': {'x': {'amount': 1, 'formula': 'CuSO4.5H2O'}}          | CuSO4*5H2O
            'title': 'nothing'                                             | needs either
            """)
    void badInputIsRefusedWithItsCause(String fields, String cause) {
        feed(fields).assertRefused(cause);
    }

    @Test
    void ionsThatAreLeftOutByOversightAreMentioned() {
        String argon = "'feed': {'Ar': 1}";
        assertThat(feed(argon, "--set", "temperature=15000").err()).contains("ions were left out");
        assertThat(feed(argon + ", 'ions': false", "--set", "temperature=15000").err())
                .isEmpty();
        assertThat(feed(argon + ", 'ions': true, 'species': ['Ar']").err()).contains("no effect");
    }

    @Test
    void slipsInCoefficientsAreMentioned() {
        String scenario = """
                {kind: 'equilibrium', totals: {H: 2}, phases: [{name: 'g', species: [
                  {name: 'H', composition: {H: 1}, c: 0},
                  {name: 'H2+', composition: {h: 2}, c: 0, charge: 1}]}]}""";
        assertThat(Run.scenario(scenario).err()).contains("\"h\" has no total", "charges have no effect");
        Run.scenario(scenario.replace("{h:", "{'charge of g':").replace("'g',", "'g', neutral: true,"))
                .assertRefused("two balances would be named");
    }

    @Test
    void speciesAreFoundByNameFormulaOrElements() {
        assertThat(Run.of("species", "octane").out()).contains("C8H18,n-octane", "C8H18(L),isooct");
        assertThat(Run.of("species", "Al2O3").out()).contains("AL2O3(a)", "AL2O3(L)");
        assertThat(Run.of("species", "Fe", "O").out()).contains("Fe3O4(cr)").doesNotContain("Fe(OH)2");
        assertThat(Run.of("species", "CO", "--json").number("/species/0/enthalpy"))
                .isCloseTo(-110_530, within(170.0)); // CODATA
        Run.of("species", "CH44").assertRefused("did you mean \"CH4\"");
    }

    @Test
    void aVesselThatIsTooColdForAnyGasDataHasNoPressureAndSaysWhy() {
        Run run = Run.scenario("{kind: 'equilibrium', hold: 'TV', temperature: 150, volume: 2, feed: {'Hg(cr)': 1}}");
        assertThat(run.json().at("/pressure").isNull()).isTrue();
        assertThat(run.number("/volume")).isEqualTo(2);
        assertThat(run.err()).contains("pressure is unknown", "150 K");
    }
}
