package retort.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Past a limit comes exit status 2 with the limit in the message, and just under one a result. */
class LimitsTest {
    private static final String TANK = "{type: 'cstr', tau: 1}";
    private static final String FIRST_ORDER = "{equation: 'A -> B', k: 1}";
    private static final String MEGABYTE = " ".repeat(1 << 20);

    private static String reactor(String reactions, String rtd, String more) {
        return "{kind: 'reactor', feed: {A: 1}, reactions: [" + reactions + "], rtd: " + rtd + ", " + more + "}";
    }

    private static String many(int count, String format) {
        return IntStream.range(0, count).mapToObj(format::formatted).collect(joining(","));
    }

    private static String row(String tanks) {
        return "{type: 'tanks-in-series', tau: 1, n: " + tanks + "}";
    }

    static List<Arguments> pastALimit() {
        String network = "models: ['network']";
        return List.of(
                arguments("100 levels", "[".repeat(5000)),
                arguments("500000", "[" + "1,".repeat(500_001) + "]"),
                arguments("100000 entries", "{kind: 'rtd', rtd: " + TANK + ", times: [" + "1,".repeat(100_001) + "]}"),
                arguments("unknown field", reactor(FIRST_ORDER, TANK, many(100_000, "field%s: 1"))),
                arguments("100 deep", reactor("{equation: 'A -> B', rate: '" + "(".repeat(500) + "A'}", TANK, "")),
                arguments("200 species", reactor(many(300, "{equation: 'A -> B%s', k: 1}"), TANK, "")),
                arguments("at most 1e9", reactor("{equation: 'A -> 1e12 B', k: 1}", TANK, "")),
                arguments("at most 1e100", reactor("{equation: 'A -> B', k: 1e308}", TANK, "")),
                arguments("at least 1e-100", reactor(FIRST_ORDER, "{type: 'cstr', tau: 1e-320}", "")),
                arguments(
                        "at least 1e-100",
                        reactor(
                                FIRST_ORDER,
                                "{type: 'cstr', tau: '1e-320 min'}",
                                "units: {time: 'min'}, models: [{type: 'iem', segregation: 0.4}]")),
                arguments("at most 1e100", reactor(FIRST_ORDER, row("1e308"), "")),
                arguments("10000 tanks", reactor(FIRST_ORDER, row("1e9"), network)),
                arguments(
                        "10000 tanks in all",
                        reactor(FIRST_ORDER, "{type: 'series', parts: [" + many(900, row("9000")) + "]}", network)),
                arguments(
                        "at most 10000,",
                        reactor(FIRST_ORDER, TANK, network + ", dynamics: {initial: {}, until: 1, points: 1e15}")),
                arguments(
                        "at most 100000000,",
                        reactor(FIRST_ORDER, TANK, "sweep: {'rtd.tau': {from: 1, to: 2, points: 1e12}}")),
                arguments(
                        "at most 1000000000,",
                        reactor(FIRST_ORDER, TANK, "models: [{type: 'coalescence', frequency: 1, particles: 1e12}]")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pastALimit")
    void aScenarioPastALimitIsRefused(String limit, String scenario) {
        Run.scenario(scenario).assertRefused("standard input", limit);
    }

    @Test
    void theSizeOfAScenarioCountsAfterUnpacking(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("spaces.json.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(MEGABYTE.repeat(17).getBytes(UTF_8));
        }
        Run.of("run", file).assertRefused("unpacked", "16 MB");
    }

    @Test
    void theSizeOfAWorkbooksTextCountsAfterUnpacking(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("spaces.xlsx");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            out.putNextEntry(new ZipEntry("xl/workbook.xml"));
            out.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            out.write(MEGABYTE.repeat(25).getBytes(UTF_8));
        }
        Run.of("run", file).assertRefused("unpacked", "24 MB");
    }

    /** 28 equal tanks in a row leave (1 + kτ)⁻²⁸ at first order, however they are bracketed. */
    @Test
    void vesselsNestedAlmostToTheLimitAreSolved() {
        String tank = "{type: 'cstr', tau: 0.1}";
        String rtd = tank;
        for (int level = 1; level < 28; level++) {
            rtd = "{type: 'series', parts: [" + tank + ", " + rtd + "]}";
            rtd = level % 2 == 0 ? rtd : "{type: 'parallel', branches: [{fraction: 1, rtd: " + rtd + "}]}";
        }
        Run run = Run.scenario(reactor(FIRST_ORDER, rtd, "models: ['segregated']"));
        assertThat(run.number("/models/segregated/outlet/A")).isCloseTo(Math.pow(1.1, -28), withinPercentage(1e-3));
    }
}
