package retort.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retort.cli.Run;
import tools.jackson.databind.JsonNode;

/** Most sweeps here are over tanks in series, whose mean is τ and whose variance is τ²/n. */
class SweepTest {
    @TempDir
    Path dir;

    static String tanks(String more) {
        return "{'kind': 'rtd', 'rtd': {'type': 'tanks-in-series', 'n': 2, 'tau': 3}, 'times': [1], " + more + "}";
    }

    private static List<Double> swept(Run run, String key) {
        List<Double> values = new ArrayList<>();
        run.json()
                .get("points")
                .forEach(point -> values.add(point.get("at").get(key).doubleValue()));
        return values;
    }

    @Test
    void theGridIsTheProductWithTheLastKeyFastest() {
        Run run = Run.scenario(tanks("'sweep': {'rtd.n': [1, 4], 'rtd.tau': {'from': 0.3, 'to': 0.1, 'points': 3}}"));
        assertThat(run.exit()).isZero();
        assertThat(swept(run, "rtd.n")).containsExactly(1.0, 1.0, 1.0, 4.0, 4.0, 4.0);
        assertThat(swept(run, "rtd.tau")).containsExactly(0.3, 0.2, 0.1, 0.3, 0.2, 0.1);
        assertThat(run.number("/points/4/variance")).isCloseTo(0.2 * 0.2 / 4, within(1e-15));
    }

    @Test
    void aLogRangeHitsItsDecadesExactly() {
        Run run = Run.scenario(tanks("'sweep': {'rtd.tau': {'from': 0.003, 'to': 300, 'points': 6, 'scale': 'log'}}"));
        assertThat(swept(run, "rtd.tau")).containsExactly(0.003, 0.03, 0.3, 3.0, 30.0, 300.0);
    }

    @Test
    void aRangeWithUnitsIsReportedInTheScenariosUnits() {
        Run run = Run.scenario(tanks(
                "'units': {'time': 'min'}, 'sweep': {'rtd.tau': {'from': '30 s', 'to': '1.5 min', 'points': 3}}"));
        for (int i = 0; i < 3; i++) {
            assertThat(run.number("/points/" + i + "/at/rtd.tau")).isCloseTo(0.5 * (i + 1), within(1e-14));
            assertThat(run.number("/points/" + i + "/mean")).isCloseTo(0.5 * (i + 1), within(1e-14));
        }
    }

    @Test
    void aSweepMaySupplyARequiredFieldAndWholeObjects() {
        Run run = Run.scenario("{'kind': 'rtd', 'times': [1], 'sweep': {'rtd': [{'type': 'pfr'}, {'type': 'cstr'}],"
                + " 'rtd.tau': [2]}}");
        assertThat(run.json().at("/points/1/at/rtd/type").asString()).isEqualTo("cstr");
        assertThat(run.number("/points/0/variance")).isZero();
        assertThat(run.number("/points/1/variance")).isEqualTo(4);
    }

    @Test
    void aFailedPointIsRecordedWithItsCauseAndTheRestGoOn() throws IOException {
        Run run = Run.scenario(tanks("'sweep': {'rtd.n': [-1, 3]}, 'outputs': ['variance']"), "--out", dir);
        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.json().get("status").asString()).isEqualTo("partial");
        assertThat(run.err()).contains("1 of 2 points", "rtd.n = -1", "must be greater than 0");
        assertThat(Files.readAllLines(dir.resolve("sweep.csv")))
                .containsExactly(
                        "rtd.n,status,variance,message",
                        "-1,failed,,\"rtd.n: must be greater than 0, but is -1\"",
                        "3,ok,3,");
        assertThat(dir.resolve("result.json")).hasContent(run.out());
    }

    @Test
    void theFewValidPointsOfAGridAreFoundEvenIfNoProbeHitsThem() {
        Run run = Run.scenario(tanks("'sweep': {'rtd.n': {'from': -2, 'to': -99, 'points': 98}}"), "--out", dir);
        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.json().get("status").asString()).isEqualTo("failed");
        String values =
                IntStream.range(0, 500).mapToObj(i -> i == 1 ? "3" : "-" + i).collect(Collectors.joining(","));
        assertThat(Run.scenario(tanks("'sweep': {'rtd.n': [" + values + "]}")).number("/points/1/variance"))
                .isEqualTo(3);
    }

    @Test
    void outputsKeepOnlyTheirPathsAndLeaveThemInPlace() {
        String outputs = "'outputs': ['mean', 'curve[1].time']";
        JsonNode point = Run.scenario(tanks("'sweep': {'rtd.n': [1]}, " + outputs), "--set", "times=[1,2,3]")
                .json()
                .at("/points/0");
        assertThat(point)
                .hasToString("{\"at\":{\"rtd.n\":1},\"status\":\"ok\",\"mean\":3,\"curve\":[{},{\"time\":2}]}");
        assertThat(Run.scenario(tanks("'outputs': ['mean']")).json().propertyNames())
                .containsExactly("kind", "status", "mean", "warnings");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'sweep': {'rtd.taux': {'from': 1, 'to': 2, 'points': 500}}|did you mean \"tau\"",
                "'sweep': {'rtd.n': [-1, -2]}|must be greater than 0",
                "'sweep': {'rtd.n': []}|at least 1",
                "'sweep': {'rtd.n': 3}|must be a list",
                "'sweep': {'rtd..n': [3]}|is not a path",
                "'sweep': {'rtd.n.x': [3]}|cannot set rtd.n.x",
                "'sweep': {'kind': ['lp']}|cannot be swept",
                "'sweep': {'rtd.n': [1], 'rtd': [1]}|put rtd first",
                "'sweep': {'rtd.n': {'from': 0, 'to': 2, 'points': 5, 'scale': 'log'}}|on a log scale",
                "'sweep': {'rtd.n': {'from': 1, 'to': 2, 'points': 1}}|at least 2",
                "'sweep': {'rtd.n': {'from': 1, 'to': 2, 'points': 2.5}}|whole number",
                "'sweep': {'rtd.tau': {'from': '1 s', 'to': 2, 'points': 3}}|both ends",
                "'sweep': {'rtd.tau': {'from': '1 s', 'to': '2 K', 'points': 3}}|cannot be converted",
                "'sweep': {'rtd.n': {'from': 1, 'to': 2, 'points': 1e6}, 'rtd.tau': {'from': 1, 'to': 2, 'points': 1e6}}|the limit is",
                "'sweep': {'rtd.n': [1, 2]}, 'outputs': ['varience']|did you mean \"variance\"",
                "'outputs': ['curve[7].E']|has no curve[7]"
            })
    void aFaultThatEveryPointWouldHaveIsBadInput(String fields, String message) {
        Run run = Run.scenario(tanks(fields));
        run.assertRefused(message);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void theConsoleShowsASmallSweepWholeAndALargeOneByItsExtremes() {
        assertThat(Run.withInput(tanks("'sweep': {'rtd.n': [1, 2]}, 'outputs': ['variance']"), "run", "-")
                        .out())
                .containsPattern("1 +9\n +2 +4.5\n")
                .contains("All 2 points were solved");
        String large = tanks("'sweep': {'rtd.n': {'from': 1, 'to': 900, 'points': 900}}, 'outputs': ['variance']");
        String out = Run.withInput(large, "run", "-").out();
        assertThat(out).containsPattern("variance +0.01 +rtd.n = 900 +9 +rtd.n = 1\n");
        assertThat(out.lines()).hasSizeLessThan(50);
    }

    @Test
    void twoNumericKeysGetCurvesAndAHeatMap() throws IOException {
        Run.scenario(tanks("'sweep': {'rtd.n': [4, 1], 'rtd.tau': [2, 6, 4]}, 'outputs': ['variance']"), "--out", dir);
        assertThat(dir.resolve("variance.svg")).content().contains("<svg");
        assertThat(Files.readAllLines(dir.resolve("variance-map.csv")))
                .satisfiesExactly(
                        top -> assertThat(top).endsWith(",2,4,6"),
                        oneTank -> assertThat(oneTank).isEqualTo("1,4,16,36"),
                        fourTanks -> assertThat(fourTanks).isEqualTo("4,1,4,9"));
    }

    @Test
    void threadsChangeNoByte() {
        String scenario = "{'kind': 'reactor', 'reactions': [{'equation': '2 A -> B', 'k': 1}], 'feed': {'A': 1},"
                + " 'rtd': {'type': 'cstr', 'tau': 1}, 'models': ['pfr', 'segregated'],"
                + " 'sweep': {'rtd.tau': {'from': 1, 'to': 9, 'points': 131}}}";
        Run one = Run.scenario(scenario, "--threads", 1);
        assertThat(one.json().get("points")).hasSize(131);
        assertThat(Run.scenario(scenario, "--threads", 3).out()).isEqualTo(one.out());
    }

    @Test
    void theProgressLineEstimatesTheRestAndIsWipedAtTheEnd() {
        StringBuilder terminal = new StringBuilder();
        long[] nanos = {0};
        try (Progress progress = new Progress(terminal::append, () -> nanos[0], 1000, 100)) {
            nanos[0] = 2_000_000_000;
            progress.advance(150);
            assertThat(terminal).endsWith("25% of 1,000 points, 10 s left");
        }
        assertThat(terminal.toString()).matches("(?s).*\r +\r");
    }
}
