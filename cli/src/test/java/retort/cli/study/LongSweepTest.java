package retort.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import retort.cli.Run;
import retort.cli.study.block.Checkpoint;
import retort.cli.study.block.CheckpointFolder;

/** However a sweep is run, stopped or split, its files are those of one run on one thread. */
class LongSweepTest {
    /** The first points fail and the last ones have more columns, so no block alone knows the header of the CSV. */
    private static final String UNEVEN = "{'kind': 'rtd', 'rtd': {'type': 'cstr'}, 'sweep': {'times': [[-1, 'x'], [1],"
            + " [1, 2]], 'rtd.tau': {'from': 1, 'to': 9, 'points': 67}}}";

    private static final String LONG = "{'kind': 'rtd', 'rtd': {'type': 'cstr'}, 'times': [1], 'outputs': ['mean'],"
            + " 'sweep': {'rtd.tau': {'from': 1, 'to': 9, 'points': 40000}}}";

    @TempDir
    Path dir;

    private Path scenario;

    @BeforeEach
    void writeScenario() throws IOException {
        scenario = Files.writeString(dir.resolve("sweep.json"), UNEVEN);
    }

    private Run run(String folder, Object... options) {
        return Run.of(Stream.concat(Stream.of("run", scenario, "--out", dir.resolve(folder)), Stream.of(options))
                .toArray());
    }

    private Run merge(String... folders) {
        return Run.of(Stream.concat(
                        Stream.of("merge", "--out", dir.resolve("merged")),
                        Stream.of(folders).map(dir::resolve))
                .toArray());
    }

    private Path checkpoint(String folder) {
        return CheckpointFolder.allIn(dir.resolve(folder)).get(0);
    }

    private void assertSameAsOneThread(String folder) {
        if (!Files.exists(dir.resolve("plain"))) {
            run("plain", "--threads", 1);
        }
        for (String file : SweepFiles.names()) {
            assertThat(dir.resolve(folder).resolve(file))
                    .hasSameBinaryContentAs(dir.resolve("plain").resolve(file));
        }
    }

    private void cut(Path file, double share) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(bytes, (int) (share * bytes.length)));
    }

    @Test
    void twoThreads() throws IOException {
        assertThat(run("two", "--threads", 2).exit()).isEqualTo(4);
        assertSameAsOneThread("two");
        List<String> lines = Files.readAllLines(dir.resolve("two/sweep.csv"));
        assertThat(lines).hasSize(1 + 3 * 67);
        assertThat(lines.get(0)).contains("curve[1].E").endsWith(",message");
    }

    @Test
    void mergedShardsInAnyOrderAndAnyFolders() {
        run("a", "--shard", "2/3");
        run("b", "--shard", "1/3");
        run("b", "--shard", "0/3");
        assertThat(dir.resolve("b").toFile().list()).containsExactly(".retort");
        assertThat(merge("a", "b").exit()).isEqualTo(4);
        assertSameAsOneThread("merged");
    }

    @Test
    void moreShardsThanPoints() throws IOException {
        Files.writeString(scenario, SweepTest.tanks("'sweep': {'rtd.n': [1, 2]}"));
        run("a", "--shard", "0/3");
        run("a", "--shard", "1/3");
        assertThat(run("a", "--shard", "2/3", "--json").json().get("points")).isEmpty();
        assertThat(merge("a").exit()).isZero();
        assertSameAsOneThread("merged");
    }

    @Test
    void mergeNamesEveryShardThatIsMissingUnfinishedOrForeign() throws IOException {
        run("a", "--shard", "0/5");
        run("b", "--shard", "1/5");
        cut(checkpoint("b"), 0.5);
        run("c", "--shard", "2/5", "--set", "title=other");
        run("d", "--shard", "3/7");
        merge("a", "b", "c", "d", "e")
                .assertRefused(
                        "b: its shard 1/5 is unfinished",
                        "c: its shard 2/5 is foreign",
                        "d: its shard 3/7 is foreign",
                        "e: no such folder",
                        "missing shards 2/5, 3/5, 4/5");
        assertThat(dir.resolve("merged")).doesNotExist();
    }

    @Test
    void aCheckpointThatIsCutOrDamagedAnywhereResumesToTheSameBytes() throws IOException {
        Random random = new Random(1968);
        for (int trial = 0; trial < 8; trial++) {
            run("again", "--resume");
            Files.delete(dir.resolve("again/sweep.csv"));
            byte[] bytes = Files.readAllBytes(checkpoint("again"));
            int at = trial < 2 ? 30 * trial : 30 + random.nextInt(bytes.length - 30);
            bytes[at] ^= 0x40;
            Files.write(checkpoint("again"), trial % 2 == 0 ? Arrays.copyOf(bytes, at) : bytes);
            run("again", "--resume");
            assertSameAsOneThread("again");
        }
    }

    @Test
    void unfinishedWorkIsNeverDiscardedUnasked() throws IOException {
        run("out", "--shard", "0/2");
        cut(checkpoint("out"), 0.5);
        byte[] saved = Files.readAllBytes(checkpoint("out"));
        run("out", "--shard", "0/2").assertRefused("unfinished", "--resume");
        run("out", "--shard", "0/2", "--resume", "--set", "title=other").assertRefused("different scenario");
        assertThat(checkpoint("out")).hasBinaryContent(saved);
        assertThat(run("out", "--force", "--set", "title=other").exit()).isEqualTo(4);
        assertThat(CheckpointFolder.allIn(dir.resolve("out"))).hasSize(1);
    }

    @Test
    void twoRunsCannotWriteOneCheckpoint() {
        run("out");
        try (Checkpoint held = Checkpoint.openToWrite(checkpoint("out"))) {
            run("out", "--resume").assertRefused(held.path().toString(), "another run");
        }
    }

    @Test
    void aLaterFormatIsRefusedByName() throws IOException {
        run("out");
        byte[] bytes = Files.readAllBytes(checkpoint("out"));
        bytes["retort checkpoint\n".length() + 3] = 2;
        Files.write(checkpoint("out"), bytes);
        run("out", "--resume").assertRefused("format 2", "newer Retort");
    }

    /** The stored file holds stirred tanks of τ = 1, 2 and 3. It must never be written again by a later release. */
    @Test
    void theFirstFormatStillOpens() throws IOException {
        try (InputStream stored = getClass().getResourceAsStream("format-1.checkpoint")) {
            Files.copy(
                    stored, Files.createDirectories(dir.resolve("old/.retort")).resolve("sweep.checkpoint"));
        }
        Run run = Run.of("merge", dir.resolve("old"), "--out", dir.resolve("merged"), "--json");
        assertThat(run.err()).isEmpty();
        assertThat(run.number("/points/2/variance")).isCloseTo(9, within(1e-14));
    }

    @Test
    void theOptionsSayWhatTheyNeed() throws IOException {
        Run.of("run", scenario, "--resume").assertRefused("--resume", "--out");
        run("out", "--shard", "2/2").assertRefused("from 0");
        Files.writeString(scenario, SweepTest.tanks("'title': 'one point'"));
        run("out", "--shard", "0/2").assertRefused("needs a \"sweep\"");
    }

    @Test
    void aKilledRunResumes() throws Exception {
        Files.writeString(scenario, LONG);
        Path checkpoint = dir.resolve("killed/.retort/sweep.checkpoint");
        // Interpreted, the run is sure to be far from its end when it is killed.
        Process process = start(List.of(), "-Xint", "killed");
        while (process.isAlive() && checkpoint.toFile().length() < 20_000) {
            Thread.sleep(5);
        }
        process.destroyForcibly().waitFor();
        assertThat(dir.resolve("killed").toFile().list()).containsExactly(".retort");
        run("killed").assertRefused("unfinished sweep");
        assertThat(run("killed", "--resume").exit()).isZero();
        assertSameAsOneThread("killed");
    }

    /** A limit on the size of files fails a write half way, as a full disk does. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aRunThatFillsTheDiskResumes() throws Exception {
        Files.writeString(scenario, LONG);
        Process process =
                start(List.of("sh", "-c", "ulimit -f 100; exec \"$@\"", "sh"), "-XX:TieredStopAtLevel=1", "full");
        assertThat(new String(process.getInputStream().readAllBytes())).contains("cannot be written", "--resume");
        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(dir.resolve("full").toFile().list()).containsExactly(".retort");
        assertThat(run("full", "--resume").exit()).isZero();
        assertSameAsOneThread("full");
    }

    private Process start(List<String> wrapper, String jvmOption, String folder) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(jvmOption, "-XX:-UsePerfData", "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(
                "retort.cli.Main",
                "run",
                scenario.toString(),
                "--out",
                dir.resolve(folder).toString()));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }
}
