package retort.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import retort.cli.Run;
import retort.cli.result.Status;
import retort.cli.view.Axis;
import retort.cli.view.Listing;
import retort.cli.view.Plot;
import retort.cli.view.Presentation;
import retort.cli.view.Table;

/** The report's text. {@link ReportBrowserIT} looks at it in a browser. */
class ReportTest {
    @Test
    void aRunsReportHasItsAnswerEvidenceInputsAndVersion(@TempDir Path dir) {
        Run.example("first-reactor.json", "--out", dir);
        assertThat(dir.resolve(Report.FILE))
                .content()
                .contains(
                        "id=\"answer\"", "id=\"evidence\"", "id=\"inputs\"", "<table>", "<svg", "&quot;reactions&quot;")
                .containsPattern("<footer[^>]*>Retort \\S+");
    }

    @Test
    void usersTextIsEscapedWhereverItStands() throws IOException {
        String text = "\"><i>";
        double[] x = {1, 2};
        Presentation presentation = new Presentation()
                .answer(text)
                .note(text)
                .evidence(text)
                .add(new Table(text, text).columns(text).row(text))
                .add(new Listing(text, text, text))
                .add(new Plot(text, text, Axis.linear(text), Axis.linear(text)).line(text, x, x));
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        Report.write(new Report.Cover(text, text, Status.OK, List.of(text), text, text, text), presentation, page);
        assertThat(page.toString(StandardCharsets.UTF_8))
                .doesNotContain("<i>")
                .contains("<li>&quot;&gt;&lt;i&gt;</li>");
    }

    @Test
    void aNameThatLooksLikeAFormulaStaysTextInEveryCsvFile(@TempDir Path dir) {
        Run run = Run.example(
                "sweep.json",
                "--set",
                "models=[{\"type\": \"pfr\", \"name\": \"=CMD()\"}, \"cstr\"]",
                "--set",
                "sweep={\"title\": [\"=CMD()\"], \"rtd.tau\": [1, 2]}",
                "--out",
                dir);
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(dir.resolve("sweep.csv")).content().contains("\n'=CMD(),1,");
        assertThat(dir.toFile().listFiles((folder, name) -> name.endsWith(".csv")))
                .hasSizeGreaterThan(1)
                .allSatisfy(file -> assertThat(file).content().doesNotContainPattern("(?m)(^|,)\"?="));
    }
}
