package retort.cli.scenario.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static retort.cli.scenario.lp.LpKindTest.assertNumber;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retort.cli.Run;

class ConvertTest {
    private static final Path REFINERY = Run.ROOT.resolve("examples/pike-refinery.json");

    @ParameterizedTest
    @CsvSource({
        "a.mps, --force",
        "a.LP.gz, --force",
        "a.mps, --format=fixed-mps",
        "a.lp, --dual",
        "a.mps.gz, --standard"
    })
    void everyFormHasPikesOptimum(String name, String option, @TempDir Path folder) {
        assertThat(Run.of("convert", REFINERY, folder.resolve(name), option).exit())
                .isZero();
        assertNumber(Run.of("run", folder.resolve(name), "--json"), "/objective", 701823.4275);
    }

    /** Tsai (1968), part II, section 3. */
    @Test
    void theDualIsTheTextbooks() {
        String primal =
                "{'kind': 'lp', 'maximize': '12 x1 + 10 x2', 'constraints': {'y1': '2 x1 + x2 <= 8', 'y2': '2 x1 + 3 x2 <= 12'}}";
        assertThat(Run.withInput(primal, "convert", "-", "-", "--format", "lp", "--dual")
                        .out())
                .containsSubsequence("Minimize", "8 y1 + 12 y2", "x1: + 2 y1 + 2 y2 >= 12", "x2: + y1 + 3 y2 >= 10");
    }

    @Test
    void aFileThatHoldsSomethingElseIsKept(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("mine.lp"), "notes");
        Run.of("convert", REFINERY, file).assertRefused("--force");
        assertThat(file).hasContent("notes");
        assertThat(folder.toFile().list()).containsExactly("mine.lp");
    }

    @Test
    void whatCannotBeConvertedIsRefused(@TempDir Path folder) {
        Run.of("convert", REFINERY, folder.resolve("a.txt")).assertRefused("--format");
        Run.of("convert", REFINERY, folder.resolve("none/a.lp")).assertRefused("no such file or folder");
        Run.of("convert", Run.ROOT.resolve("examples/first-reactor.json"), folder.resolve("a.lp"))
                .assertRefused("linear program or a plan");
    }
}
