package retort.cli.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import retort.cli.Run;

/** What can be checked without Slurm. {@link SlurmIT} has the real thing. */
@DisabledOnOs(OS.WINDOWS)
class SlurmScriptsTest {
    @TempDir
    Path dir;

    private Path scenario;
    private Path out;

    @BeforeEach
    void writeScenario() throws IOException {
        out = dir.resolve("it's $HOME");
        scenario = Files.writeString(
                dir.resolve("a `b`.json"),
                "{'kind': 'rtd', 'rtd': {'type': 'cstr'}, 'times': [1], 'sweep': {'rtd.tau': [1, 2, 3, 4, 5]}}");
    }

    private Run dryRun(Object... options) {
        Stream<Object> fixed = Stream.of("slurm", scenario, "--shards", 4, "--out", out, "--dry-run");
        return Run.of(Stream.concat(fixed, Stream.of(options)).toArray());
    }

    @Test
    void bothJobsGetTheSchedulersOptions() {
        Run run = dryRun("--partition", "long", "--time", "1-12:00", "--sbatch", "qos=low");
        assertThat(run.out()).contains("--array=0-3 shards.sh", "--dependency=afterany:", "Nothing was submitted");
        for (String script : new String[] {JobScripts.SHARDS, JobScripts.MERGE}) {
            assertThat(out.resolve("slurm").resolve(script))
                    .content()
                    .contains("#SBATCH --partition=long\n", "#SBATCH --time=1-12:00\n", "#SBATCH --qos=low\n");
        }
    }

    @Test
    void usersTextReachesTheShardAsTextAndAFinishedShardIsNotSubmittedAgain() throws Exception {
        String title = "title=a 'b' \"c\" $(echo d); e";
        dryRun("--set", title);
        ProcessBuilder task =
                new ProcessBuilder("sh", out.resolve("slurm/shards.sh").toString()).redirectErrorStream(true);
        task.environment().put("SLURM_ARRAY_TASK_ID", "1");
        Process process = task.start();
        assertThat(new String(process.getInputStream().readAllBytes())).startsWith(title.substring(6) + "\n");
        assertThat(process.waitFor()).isZero();
        assertThat(dryRun("--set", title).out()).contains("--array=0,2-3 ");
    }

    @Test
    void whatWouldFailOnTheNodesIsRefusedBeforeTheQueue() {
        dryRun("--partition", "a\nb").assertRefused("cannot be passed to sbatch");
        dryRun("--set", "rtd.type=cstrr").assertRefused("did you mean");
        Run.of("run", scenario, "--out", out, "--set", "title=earlier");
        dryRun().assertRefused("different scenario");
    }
}
