package retort.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scenarios as people type them, right and wrong. */
class ScenarioInputTest {
    private static final String TANK = "{'kind': 'rtd', 'rtd': {'type': 'cstr', 'tau': 4}}";

    @Test
    void anErrorPointsAtTheInput() {
        Run run = Run.scenario("""
                {
                  "kind": "rtd",
                  "rtd": {"type": "tanks-in-series", "n": -3, "tau": 10}
                }""");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).isEqualToNormalizingNewlines("""
                standard input:3:43: rtd.n: must be greater than 0, but is -3
                  3 |   "rtd": {"type": "tanks-in-series", "n": -3, "tau": 10}
                    |                                           ^
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "// a note\n{kind: 'rtd', rtd: {type: 'tanks-in-series', n: 2, tau: 4,}, /* more */}",
                "{'Kind': 'RTD', 'RTD': {'Type': 'Tanks In Series', 'N': '2', 'TAU': ' 4.0 '}, 'title': null}",
                "\ufeff{'kind': 'rtd', 'units': {'time': 'min'},\r\n'rtd': {'type': 'tanks_in_series', 'n': 2, 'tau': '240 s'}}"
            })
    void harmlessDifferencesChangeNothing(String scenario) {
        assertThat(Run.scenario(scenario).number("/variance")).isEqualTo(8);
    }

    @Test
    void allFaultsAreListedAtOnce() {
        Run.scenario("{'kind': 'rtd', 'titel': 'x', 'rtd': {'type': 'recycle', 'tau': '5 mn'}, 'times': 3}")
                .assertRefused(
                        "did you mean \"title\"?", "\"ratio\" is missing", "\"mn\" is not known", "must be a list");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    {'kind': 'rtd', 'rtd': {'type': 'cstr', 'tau': 1, 'tau': 2}} | 1:51: rtd.tau: is given twice
                    {'kind': 'rtd', 'rtd': {'type': 'cstr', 'Tau': 1, 'tau': 2}} | is given twice
                    {'kind': 'rtd', 'rtd': {'type': 'cstr', 'tau': 1,5}}         | decimal point
                    {'kind': 'rtd', 'rtd': {'type': 'cstr', 'tau': '1,5'}}       | decimal point
                    {'kind': 'rtd', 'rtd': {'type': 'cstr', 'tau': 5 min}}       | lacks its quotes
                    {'kind': 'rtd', 'rtd': {'type': 'cstr', 'tau': NaN}}         | finite number
                    {'kind': 'rtd', 'rtd': {'type': 'cstr', 'tau': 1e999}}       | too large
                    {'kind': 'rtd', 'rtd': {'type': 'cstr', 'tau': '5 L'}}       | must be a time
                    {'kind': 'rtd', 'rtd': {'type': 'csrt', 'tau': 1}}           | did you mean "cstr"?
                    {'kind': 'rtd', 'rtd': {'type': 'cstr', 'tau': 1}            | ends before
                    {'kind': 'rtd' 'rtd': {}}                                    | comma
                    {“kind”: “rtd”}                                              | curly quotes
                    {'kind': 'rtd', 'rtd': {'type': 'cstr', 'tau': '5 barg'}}    | gauge pressure
                    {'kind': 'rtd', 'rtd': {'type': 'cstr', 'tau': '21 %'}}      | plain number
                    {'rtd': {}}                                                  | needs the field "kind"
                    """)
    void aSlipIsNamed(String scenario, String cause) {
        Run.scenario(scenario).assertRefused("standard input:1:", cause);
    }

    @Test
    void checkListsFaultsOfSpellingAndOfMeaningTogether() {
        Run run = Run.withInput(
                "{kind: 'reactor', feeed: {A: 1}, reactions: [{equation: 'A B', k: 1}, {equation: 'A -> +', k: 1}],"
                        + " rtd: {type: 'parallel', branches: [{fraction: 0.5, rtd: {type: 'cstr', tau: 1}}]}}",
                "check",
                "-");
        run.assertRefused("did you mean \"feed\"?", "reactions[0].equation", "reactions[1].equation", "sum to 1");
        assertThat(run.err().lines().filter(line -> line.startsWith("standard input")))
                .hasSize(4);
    }

    private static Run check(String scenario) {
        return Run.withInput(scenario, "check", "-");
    }

    private static List<String> headlines(Run run) {
        return run.err()
                .lines()
                .filter(line -> line.startsWith("standard input"))
                .toList();
    }

    @Test
    void faultsOfTheSweepAndRepeatedKeysAreListedWithTheRestInTheOrderOfTheFile() {
        Run run = check("""
                {kind: 'reactor', reactions: [{equation: 'A -> ', k: 1}],
                 titel: 'Two tanks',
                 feed: {A: 1, A: 2},
                 rtd: {type: 'tanks-in-series', n: 2},
                 sweep: {'rtd.tau': {from: 1, too: 3, points: 3}}}""");
        // The missing tau is no fault, since the sweep is to give it.
        assertThat(headlines(run))
                .satisfiesExactly(
                        line -> assertThat(line).contains(":1:", "expected a species"),
                        line -> assertThat(line).contains(":2:", "\"title\""),
                        line -> assertThat(line).contains(":3:", "given twice"),
                        line -> assertThat(line).contains(":5:", "\"to\""));
    }

    @Test
    void aBadDistributionHidesNoOtherFault() {
        Run run = check("""
                {kind: 'reactor', feed: {A: 1}, reactions: [{equation: 'A -> ', k: 1}], rtd: {type: 'cstr', tau: 1},
                 uncertainty: {inputs: {'rtd.tau': {type: 'triangular', from: 1, mode: 5, to: 2}}}}""");
        assertThat(headlines(run))
                .satisfiesExactly(
                        line -> assertThat(line).contains("expected a species"),
                        line -> assertThat(line).contains("uncertainty.inputs"));
    }

    @Test
    void checkFindsEachBadValueOfASweepOnce() {
        Run run = check("{kind: 'rtd', rtd: {type: 'tanks-in-series'}, titel: '',"
                + " sweep: {'rtd.n': [1, -2, 3, -4], 'rtd.tau': {from: 9, to: -9, points: 100000}}}");
        assertThat(headlines(run))
                .satisfiesExactly(
                        line -> assertThat(line).contains("titel"),
                        line -> assertThat(line).contains("rtd.n", "is -2"),
                        line -> assertThat(line).contains("rtd.n", "is -4"),
                        line -> assertThat(line).contains("rtd.tau", "greater than 0"));
    }

    @Test
    void checkSaysWhenItReadOnlySomePoints() {
        String sweep = "{kind: 'rtd', rtd: {type: 'cstr'}, sweep: {'rtd.tau': {from: 1, to: 2, points: %s}}}";
        assertThat(check(sweep.formatted(9)).out()).isEqualTo("standard input: a valid rtd scenario with 9 points\n");
        assertThat(check(sweep.formatted(1e6)).out()).contains("1,000,000 points, as far as");
    }

    @Test
    void aLongListOfFaultsSaysThatItIsCut() {
        check("{kind: 'rtd', rtd: {type: 'cstr', tau: 1}, times: [" + "'x',".repeat(60) + "]}")
                .assertRefused("times[49]", "The list ends at 50 faults");
    }

    @Test
    void aScenarioIsKnownByItsContentAndOtherNotationsByTheirName(@TempDir Path folder) throws IOException {
        Path text = Files.writeString(folder.resolve("tank.txt"), "# One tank\n" + TANK);
        assertThat(Run.of("run", text, "--json").number("/variance")).isEqualTo(16);
        Run.of("run", Files.writeString(folder.resolve("tank.yaml"), "kind: rtd\n"))
                .assertRefused("written in JSON");
    }

    @Test
    void aResultSaysThatItIsInSiWhenNoUnitsAreStated() {
        Run run = Run.scenario("{kind: 'reactor', reactions: [{equation: 'A -> B', k: '1 1/min'}], feed: {A: '1 M'},"
                + " rtd: {type: 'cstr', tau: '1 min'}}");
        assertThat(run.json().at("/units/concentration").asString()).isEqualTo("mol/m^3");
        assertThat(run.number("/models/cstr/outlet/A")).isCloseTo(500, within(1e-4));
    }

    @Test
    void deepNestingIsRefused() {
        Run.scenario("{'kind': " + "[".repeat(100_000)).assertRefused("nesting is too deep");
    }

    @Test
    void setChangesAndAddsFields() {
        Run run = Run.scenario(TANK, "--set", "rtd.type=tanks-in-series", "--set", "rtd.n=8", "--set", "times=[1, 2]");
        assertThat(run.number("/variance")).isEqualTo(2);
        assertThat(run.number("/curve/1/time")).isEqualTo(2);
    }

    @Test
    void aBadSettingIsBlamedAndNotTheFile() {
        Run.scenario(TANK, "--set", "rtd.tau=-1").assertRefused("--set rtd.tau=-1: rtd.tau: must be greater than 0");
        Run.scenario(TANK, "--set", "rtd.tua=1").assertRefused("--set rtd.tua=1", "did you mean \"tau\"?");
        Run.scenario(TANK, "--set", "rtd.tau").assertRefused("PATH=VALUE");
    }

    @Test
    void aWrongCommandLineIsBadInput() {
        Run.of("rnu").assertRefused("did you mean \"run\"?");
        Run.of("run").assertRefused("FILE");
        Run.of("run", "nowhere.json").assertRefused("nowhere.json", "not found");
        Run.scenario(TANK, "--thraeds", 2).assertRefused("did you mean \"--threads\"?");
        Run.scenario(TANK, "--threads", 0).assertRefused("--threads: must be a whole number");
    }
}
