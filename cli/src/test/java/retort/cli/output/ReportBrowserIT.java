package retort.cli.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retort.cli.Run;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The report in headless Chromium, with no network: mvn verify -Pbrowser. CHROMIUM may name the browser. */
class ReportBrowserIT {
    private static final String TITLE = "<script>document.title = 1</script><img src=x>";
    private static final String NAME = "</div><b>tank</b>";

    @TempDir
    static Path dir;

    /** What viewer.html saw in a frame as wide as a desktop's window, and in one as wide as a phone. */
    private static JsonNode seen;

    /** First order in a stirred tank, where the conversion is kτ/(1 + kτ). The middle of both axes is 3. */
    @BeforeAll
    static void view() throws Exception {
        Run run = Run.scenario("""
                {"kind": "reactor", "title": "%s", "reactions": [{"equation": "A -> B", "k": 1}], "feed": {"A": 1},
                 "rtd": {"type": "cstr", "tau": 1}, "models": ["pfr", {"type": "cstr", "name": "%s"}],
                 "sweep": {"reactions[0].k": [1, 3, 5], "rtd.tau": {"from": 1, "to": 5, "points": 9}}}
                """.formatted(TITLE, NAME), "--out", dir.resolve("out"));
        assertThat(run.exit()).as(run.err()).isZero();
        // Alone in its folder, the report can lean on no other file.
        Files.copy(dir.resolve("out/report.html"), dir.resolve("report.html"));
        try (InputStream viewer = ReportBrowserIT.class.getResourceAsStream("viewer.html")) {
            Files.copy(viewer, dir.resolve("viewer.html"));
        }
        String page = chromium(
                "--allow-file-access-from-files",
                "--dump-dom",
                dir.resolve("viewer.html").toUri().toString());
        assertThat(page).contains("<output>");
        String findings = page.substring(page.indexOf("<output>") + 8, page.indexOf("</output>"));
        seen = JsonMapper.shared().readTree(URLDecoder.decode(findings, StandardCharsets.UTF_8));
    }

    private static String chromium(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                System.getenv().getOrDefault("CHROMIUM", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + Files.createTempDirectory(dir, "profile")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox"); // Chromium does not start as root with its sandbox.
        }
        command.addAll(List.of(arguments));
        Path output = dir.resolve("chromium.out");
        Path log = dir.resolve("chromium.log");
        Process process = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(log.toFile())
                .start();
        boolean ended = process.waitFor(3, TimeUnit.MINUTES);
        process.destroy();
        assertThat(ended && process.exitValue() == 0).as(Files.readString(log)).isTrue();
        return Files.readString(output);
    }

    @ParameterizedTest
    @ValueSource(strings = {"desktop", "phone"})
    void aPlotShowsItsValuesUnderThePointerAndHidesThemAfter(String device) {
        assertThat(seen.at("/" + device + "/plotTip").valueStream().map(JsonNode::asString))
                .anyMatch(line -> line.endsWith(": 3"))
                .contains(NAME + ": 0.75", "pfr: 0.95021");
        assertThat(seen.at("/" + device + "/tipHides").asBoolean()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"desktop", "phone"})
    void aHeatMapShowsItsCell(String device) {
        String value = seen.at("/" + device + "/mapTip/2").asString();
        // The tip has five digits.
        assertThat(Double.parseDouble(value.substring(value.lastIndexOf(' '))))
                .isCloseTo(1 - Math.exp(-9), within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"desktop", "phone"})
    void thePageFitsItsWindowAndItsPlotsCanBeRead(String device) {
        assertThat(seen.at("/" + device + "/overflow").asInt()).isZero();
        assertThat(seen.at("/" + device + "/plotFontPixels").asDouble()).isBetween(11.0, 16.0);
    }

    @Test
    void usersTextStaysTextAndNothingIsFetched() {
        JsonNode page = seen.get("desktop");
        assertThat(page.get("title").asString()).isEqualTo(TITLE);
        assertThat(page.get("heading").asString()).isEqualTo(TITLE);
        assertThat(page.get("scripts").asInt()).isEqualTo(1);
        assertThat(page.get("references").asInt()).isZero();
    }

    @Test
    void itPrintsOnAFewPages() throws Exception {
        Path pdf = dir.resolve("report.pdf");
        chromium("--print-to-pdf=" + pdf, dir.resolve("report.html").toUri().toString());
        int pages = Files.readString(pdf, StandardCharsets.ISO_8859_1).split("/Type /Page\\b").length - 1;
        // Two plots fill a page, so printing each plot in both of its sizes would exceed this bound.
        assertThat(pages).isBetween(2, seen.at("/desktop/figures").asInt() / 2 + 3);
    }
}
