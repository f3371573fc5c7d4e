package retort.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The archive, unpacked read-only under a name with a space, and run through a symbolic link. */
@DisabledOnOs(OS.WINDOWS)
class InstalledIT {
    private static final String NAME = "retort-" + System.getProperty("retort.version");

    @TempDir
    private static Path scratch;

    private static Path home;

    @TempDir
    private Path folder;

    @BeforeAll
    static void unpack() throws Exception {
        home = scratch.resolve("my tools").resolve(NAME);
        Run unpacked = Shell.run(
                scratch,
                Map.of(
                        "ARCHIVE",
                        Path.of("target", NAME + ".tar.gz").toAbsolutePath().toString()),
                "mkdir 'my tools' && tar -xzf \"$ARCHIVE\" -C 'my tools' && chmod -R a-w 'my tools' && ls 'my tools'");
        assertThat(unpacked.out()).as(unpacked.err()).isEqualTo(NAME + "\n");
    }

    @AfterAll
    static void allowRemoval() throws Exception {
        Shell.run(scratch, Map.of(), "chmod -R u+w .");
    }

    static List<Path> pages() throws IOException {
        return ManualTest.pages();
    }

    /** Runs a line in a folder that has a link to the launcher and a copy of the examples. */
    private Run shell(String line) throws Exception {
        Map<String, String> environment =
                Map.of("XDG_CACHE_HOME", scratch.resolve("cache").toString(), "INSTALLED", home.toString());
        if (!Files.exists(folder.resolve("retort"))) {
            Files.createSymbolicLink(folder.resolve("retort"), home.resolve("bin/retort"));
            Shell.run(folder, environment, "cp -R \"$INSTALLED/examples\" . && chmod -R u+w examples");
        }
        return Shell.run(folder, environment, line);
    }

    @Test
    void itGivesFoglersConversionWithNoCacheAndInThePlainLocale() throws Exception {
        Run run = shell("cp examples/first-reactor.json \"$(printf 'r\\303\\251acteur.json')\" &&"
                + " XDG_CACHE_HOME=/dev/null LC_ALL=C ./retort run r*.json --json");
        // Fogler gives two digits.
        assertThat(run.number("/models/segregated/conversion/A")).isCloseTo(0.61, within(0.005));
    }

    @Test
    void accentsSurviveALocaleThatIsNotInstalled() throws Exception {
        Run run = shell("cp examples/first-reactor.json \"$(printf 'r\\303\\251acteur.json')\" &&"
                + " env -u LC_ALL -u LC_CTYPE LANG=xx_XX.UTF-8 ./retort check r*.json");
        assertThat(run.out()).as(run.err()).isEqualTo("réacteur.json: a valid reactor scenario\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8.0_392", "9", "11.0.21", "16"})
    void aJavaThatIsTooOldIsNamed(String version) throws Exception {
        Files.createDirectories(folder.resolve("old/bin"));
        Files.writeString(folder.resolve("old/release"), "OS_NAME=\"Linux\"\nJAVA_VERSION=\"" + version + "\"\n");
        Run run = shell("touch old/bin/java && chmod +x old/bin/java && JAVA_HOME=old ./retort --version");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("needs Java 17", "is " + version + ";");
    }

    @Test
    void theZipHasBothLaunchersAndTheNotices() throws IOException {
        try (ZipFile zip = new ZipFile(Path.of("target", NAME + ".zip").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .allMatch(entry -> entry.startsWith(NAME + "/"))
                    .contains(NAME + "/bin/retort", NAME + "/bin/retort.cmd", NAME + "/LICENSE", NAME + "/NOTICE");
        }
    }

    @Test
    void aClosedPipeEndsQuietly() throws Exception {
        Run run = shell("./retort run examples/first-reactor.json --json"
                + " --set 'sweep={\"feed.A\": {\"from\": 1, \"to\": 9, \"points\": 5000}}' | head -c 1");
        assertThat(run.exit()).isZero();
        assertThat(run.err().lines()).allMatch(line -> line.startsWith("warning"));
    }

    @Test
    void theShellCompletesCommandsAndOptions() throws Exception {
        Run run =
                shell("source <(./retort completion); COMP_WORDS=(retort che); COMP_CWORD=1; _retort; echo $COMPREPLY;"
                        + " COMP_WORDS=(retort run --thr); COMP_CWORD=2; _retort; echo $COMPREPLY");
        assertThat(run.out()).isEqualTo("check\n--threads\n");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandOfTheManualRuns(Path page) throws Exception {
        for (String block : ManualTest.blocks(page, "sh")) {
            for (String line : block.replace("\\\n", " ").split("\n")) {
                if (line.contains("./retort")) {
                    Run run = shell(line);
                    assertThat(run.exit()).as("%s%n%s", line, run.err()).isEqualTo(line.contains("infeasible") ? 3 : 0);
                }
            }
        }
    }
}
