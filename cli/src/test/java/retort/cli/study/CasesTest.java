package retort.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retort.cli.Run;

/** Points from a table, on tanks in series with n = 2 and τ = 3 unless a case says otherwise. The variance is τ²/n. */
class CasesTest {
    @TempDir
    Path dir;

    private Run run(String table, Object... options) throws IOException {
        Files.writeString(dir.resolve("cases.csv"), table.replace("~", "\n"));
        String fields = "'units': {'time': 'min'}, 'cases': 'cases.csv', 'outputs': ['variance']";
        Path scenario = Files.writeString(dir.resolve("s.json"), SweepTest.tanks(fields));
        return Run.of(Stream.concat(Stream.of("run", scenario, "--json"), Stream.of(options))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rtd.n,rtd.tau~4,0.5~2,6~",
                "rtd.n (-),rtd.tau [min],Remarks~4,0.5,as built~2,6,~",
                "\uFEFFOur cases~~RTD.N;Rtd.Tau~4;0,5~;~2;6~",
                "rtd.n\trtd.tau (s)~4\t30~\t360~",
                "rtd.tau,times[0],rtd.n~30 s,1,4~# a comment~0.1 h,1,2~"
            })
    void eachRowIsAPointHoweverTheTableIsWritten(String table) throws IOException {
        Run run = run(table);
        assertThat(run.json().get("points")).hasSize(2);
        assertThat(run.number("/points/0/variance")).isCloseTo(0.0625, within(1e-14));
        assertThat(run.number("/points/1/at/rtd.n")).isEqualTo(2);
        assertThat(run.number("/points/1/variance")).isCloseTo(18, within(1e-13));
    }

    @Test
    void resumingRefusesADataFileThatOnlyACellNamesAndThatHasChanged() throws IOException {
        Files.writeString(dir.resolve("cases.csv"), "rtd.file\nmonday.csv\n");
        Files.writeString(dir.resolve("monday.csv"), "t,c\n0,0\n1,2\n2,3\n3,1\n4,0\n");
        Path scenario =
                Files.writeString(dir.resolve("s.json"), "{kind: 'rtd', rtd: {type: 'measured'}, cases: 'cases.csv'}");
        assertThat(Run.of("run", scenario, "--out", dir.resolve("out")).exit()).isZero();
        Files.writeString(dir.resolve("monday.csv"), "t,c\n0,0\n1,3\n2,2\n3,1\n4,0\n");
        Run.of("run", scenario, "--out", dir.resolve("out"), "--resume")
                .assertRefused("different scenario or data file");
    }

    @Test
    void aClosingRowOfTotalsIsNoCase() throws IOException {
        Run run = run("case,rtd.n,rtd.tau~a,4,2~b,2,6~Total,6,8~");
        assertThat(run.json().get("points")).hasSize(2);
        assertThat(run.json().at("/warnings/0").asString()).startsWith("cases.csv: line 4 holds the totals");
        assertThat(run.err()).contains("totals");
    }

    @Test
    void noMessageInTheResultsDependsOnTheWayToTheScenario() throws IOException {
        Files.writeString(dir.resolve("cases.csv"), "rtd.file\ngap.csv\nabsent.csv\n");
        Files.writeString(dir.resolve("gap.csv"), "t,c\n0,0\n1,2\n2,\n3,3\n4,1\n5,0\n");
        Path scenario =
                Files.writeString(dir.resolve("s.json"), "{kind: 'rtd', rtd: {type: 'measured'}, cases: 'cases.csv'}");
        String direct = Run.of("run", scenario, "--json").out();
        assertThat(direct).contains("gap.csv", "no reading", "absent.csv").doesNotContain(dir.toString());
        assertThat(Run.of("run", dir.resolve("./s.json"), "--json").out()).isEqualTo(direct);
    }

    @Test
    void casesKeepTheirNamesAndAreEachSwept() throws IOException {
        run("rtd.n,case~1,007~4,=A1~", "--set", "sweep={\"rtd.tau\": [2, 4]}", "--out", dir.resolve("out"));
        assertThat(Files.readAllLines(dir.resolve("out/sweep.csv")))
                .containsExactly(
                        "case,rtd.n,rtd.tau,status,variance",
                        "007,1,2,ok,4",
                        "007,1,4,ok,16",
                        "'=A1,4,2,ok,1",
                        "'=A1,4,4,ok,4");
    }

    @Test
    void aBadCellFailsItsOwnCase() throws IOException {
        Run run = run("rtd.n,rtd.tau~1,2~1,two~1,4~");
        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.json().at("/points/1/message").asString()).contains("rtd.tau", "\"two\"");
        assertThat(run.number("/points/2/variance")).isEqualTo(16);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,2~3,4~|row of headings",
                "rtd.n,rtd.tua~1,2~|did you mean \"tau\"",
                "rtd.n,rtd.n~1,2~|swept twice",
                "rtd.n;rtd.tau~1;2~1;2;3~|cases.csv:3:5: this value stands under no heading"
            })
    void aBadTableIsRefusedWithItsPlace(String table, String message) throws IOException {
        run(table).assertRefused("cases.csv", message);
    }

    @Test
    void aChangedDataFileIsAnotherSweep() throws IOException {
        Path out = dir.resolve("out");
        assertThat(run("rtd.n~1~2~", "--out", out).exit()).isZero();
        run("rtd.n~1~3~", "--out", out, "--resume").assertRefused("different scenario or data file");
    }

    @Test
    void shardsMergeWhereTheDataFileIsGone() throws IOException {
        Path out = dir.resolve("out");
        run("rtd.n~1~3~", "--out", out, "--shard", "0/2");
        run("rtd.n~1~3~", "--out", out, "--shard", "1/2");
        Files.delete(dir.resolve("cases.csv"));
        assertThat(Run.of("merge", out, "--out", out).err()).contains("no plots");
        assertThat(out.resolve("sweep.csv")).hasContent("rtd.n,status,variance\n1,ok,9\n3,ok,3");
    }
}
