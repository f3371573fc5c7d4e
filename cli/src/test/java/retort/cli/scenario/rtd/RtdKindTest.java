package retort.cli.scenario.rtd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retort.cli.Run;
import retort.cli.catalog.Documents;
import retort.cli.scenario.Document;
import retort.cli.scenario.Workspace;
import tools.jackson.databind.JsonNode;

class RtdKindTest {
    private static Run run(String rtd, String more) {
        return Run.scenario("{'kind': 'rtd', 'rtd': " + rtd + more + "}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "{'type': 'pfr', 'tau': 4} | 4 | 0",
                "{'type': 'cstr', 'tau': 4} | 4 | 16",
                "{'type': 'tanks-in-series', 'n': 0.5, 'tau': 4} | 4 | 32",
                "{'type': 'recycle', 'ratio': 2, 'tau': 9} | 9 | 54",
                "{'type': 'dispersion', 'peclet': 100, 'tau': 1} | 1 | 0.0198",
                "{'type': 'dispersion', 'peclet': 5, 'tau': 8, 'boundary': 'open'} | 11.2 | 46.08",
                "{'type': 'series', 'parts': [{'type': 'cstr', 'tau': 1}, {'type': 'cstr', 'tau': 2}]} | 3 | 5",
                "{'type': 'measured', 'time': [0,5,10,15,20,25,30,35], 'signal': [0,3,5,5,4,2,1,0]} | 15 | 47.5",
                "{'type': 'measured', 'time': [0,5,10,15,20,25,30,35], 'signal': [9,6,4,4,5,7,8,9]} | 15 | 47.5"
            })
    void eachTypeHasItsTextbookMomentsAndACurveThatCoversIt(String rtd, double mean, double variance) {
        Run run = run(rtd, "");
        assertThat(run.number("/mean")).isCloseTo(mean, within(1e-9));
        assertThat(run.number("/variance")).isCloseTo(variance, within(1e-9));
        JsonNode curve = run.json().get("curve");
        assertThat(curve.get(curve.size() - 1).get("F").doubleValue()).isGreaterThan(0.999);
    }

    @Test
    void whatIsInfiniteOrUndefinedIsNull() {
        JsonNode result = run("{'type': 'laminar', 'tau': 6}", "").json();
        assertThat(result.get("variance").isNull()).isTrue();
        assertThat(result.get("minimumSegregation").isNull()).isTrue();
    }

    @Test
    void aJumpIsIncludedAtItsTimeEvenIfTheDelaysRound() {
        String delays = "{'type': 'series', 'parts': [{'type': 'pfr', 'tau': 0.1}, {'type': 'pfr', 'tau': 0.2}]}";
        Run run = run(delays, ", 'times': [0.2999, 0.3]");
        assertThat(run.number("/curve/0/F")).isZero();
        assertThat(run.number("/curve/1/F")).isOne();
    }

    @Test
    void aFaultInsideANestedVesselIsReportedAtItsPlace() {
        run("{'type': 'series', 'parts': [{'type': 'measured', 'time': [0, 5, 4, 9], 'signal': [0, 2, 1, 0]}]}", "")
                .assertRefused("rtd.parts[0].time[2]", "must increase");
        run("{'type': 'parallel', 'branches': [{'fraction': 0.7, 'rtd': {'type': 'cstr', 'tau': 1}}]}", "")
                .assertRefused("rtd.branches", "sum to 0.7");
    }

    @Test
    void theHighestRecycleRatioIsAStirredTank() {
        assertThat(run("{'type': 'recycle', 'ratio': 1e12, 'tau': 1}", "").number("/t50"))
                .isCloseTo(Math.log(2), within(1e-9));
    }

    @Test
    void theTotalUnderATableOfTanksIsNoTank(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("tanks.csv"), "name,volume\na,2\nb,3\nTotal,5\n");
        Files.writeString(folder.resolve("flows.csv"), "from,to,rate\ninlet,a,1\na,b,1\nb,outlet,1\nTotal,,3\n");
        String scenario = "{kind: 'rtd', rtd: {type: 'compartments', tanks: 'tanks.csv', flows: 'flows.csv'}}";
        Run run = Run.of("run", Files.writeString(folder.resolve("s.json"), scenario), "--json");
        assertThat(run.number("/variance")).isCloseTo(2 * 2 + 3 * 3, within(1e-12));
        assertThat(run.err()).contains("tanks.csv: line 4 holds the totals", "flows.csv: line 5");
    }

    @Test
    void checkingMakesNoFitWhereRunningDoes() {
        Document document = Documents.open(
                Run.ROOT.resolve("examples/tracer-inlet.json").toString(), InputStream.nullInputStream());
        TracerStudy checked = ((RtdScenario) document.read(Workspace.forCheck())).tracer();
        assertThat(checked.asked()).isNull();
        assertThat(checked.measurement().standIns()).isNull();
        TracerStudy run = ((RtdScenario) document.read(new Workspace(1))).tracer();
        assertThat(run.asked().ranked()).isNotEmpty();
        assertThat(run.measurement().standIns().ranked()).isNotEmpty();
    }

    @Test
    void aTimeThatUnderflowsIsZero() {
        // F is about t to the power n, which reaches 1/2 at 1e-301030.
        Run run = run("{'type': 'tanks-in-series', 'n': 1e-6, 'tau': 1}", "");
        assertThat(run.number("/t50")).isZero();
        assertThat(run.json().get("morrillIndex").isNull()).isTrue();
    }

    @Test
    void parametersAndVesselsPastTheirLimitsAreRefused() {
        run("{'type': 'dispersion', 'peclet': 1e-300, 'tau': 1}", "").assertRefused("rtd.peclet", "at least 1e-12");
        String row = "{'type': 'series', 'parts': [" + "{'type': 'cstr', 'tau': 1},".repeat(700) + "]},";
        run("{'type': 'series', 'parts': [" + row.repeat(3) + "]}", "")
                .assertRefused("rtd.parts[2].parts[600]", "2000 vessels");
    }

    @Test
    void aSeriesWithTooManyDelaysSaysSo() {
        String parts = "[{'type': 'recycle', 'ratio': 1e7, 'tau': 1}, {'type': 'cstr', 'tau': 1}]";
        Run run = run("{'type': 'series', 'parts': " + parts + "}", "");
        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.err()).contains("stirred tank");
    }
}
