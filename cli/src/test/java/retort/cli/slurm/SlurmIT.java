package retort.cli.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import retort.cli.Run;

/** A sweep on real slurmctld and slurmd, with one task killed and submitted again. Run as root: mvn verify -Pslurm. */
class SlurmIT {
    @Test
    void aKilledTaskIsSubmittedAgainAndTheMergeEqualsASingleRun(@TempDir Path dir) throws Exception {
        Path scenario = Files.writeString(dir.resolve("sweep.json"), """
                {"kind": "rtd", "rtd": {"type": "cstr"}, "times": [1], "outputs": ["curve[0].F"],
                 "sweep": {"rtd.tau": {"from": 1, "to": 9, "points": 900000}}}""");
        Path script = Path.of(getClass().getResource("killed-task.sh").toURI());
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process cluster = new ProcessBuilder(
                        "unshare",
                        "--net",
                        "--uts",
                        "bash",
                        script.toString(),
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        "retort.cli.Main")
                .directory(dir.toFile())
                .redirectErrorStream(true)
                .start();
        String log = new String(cluster.getInputStream().readAllBytes());
        assertThat(cluster.waitFor()).as(log).isZero();

        assertThat(dir.resolve("first.txt")).content().contains("3 of 3 shards");
        assertThat(dir.resolve("job.txt")).content().contains("Partition=sweeps", "TimeLimit=00:07:00");
        assertThat(dir.resolve("first-merge.log")).content().contains("shard 0/3 is unfinished");
        assertThat(dir.resolve("after-first.txt")).hasContent("slurm");
        assertThat(dir.resolve("second.txt")).content().contains("1 of 3 shards");
        assertThat(Run.of("run", scenario, "--out", dir.resolve("single")).exit())
                .isZero();
        assertThat(Files.mismatch(dir.resolve("results/sweep.csv"), dir.resolve("single/sweep.csv")))
                .isEqualTo(-1);
    }
}
