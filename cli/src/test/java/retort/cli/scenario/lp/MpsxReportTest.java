package retort.cli.scenario.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retort.cli.Run;

/** Compares every figure of the RANGE sections with what glpsol --ranges printed, which is recorded beside each model. */
class MpsxReportTest {
    private static final Path FOLDER = Path.of("src/test/resources/retort/cli/scenario/lp");

    @ParameterizedTest
    @ValueSource(strings = {"maximum", "minimum"})
    void theRangesAreGlpsols(String model) throws IOException {
        String report =
                Run.of("run", FOLDER.resolve(model + ".lp"), "--report", "mpsx").out();
        assertThat(report)
                .containsSubsequence(
                        "SECTION 1 - ROWS\n",
                        "SECTION 2 - COLUMNS\n",
                        "ROWS AT LIMIT LEVEL",
                        "COLUMNS AT LIMIT LEVEL",
                        "ROWS AT INTERMEDIATE LEVEL",
                        "COLUMNS AT INTERMEDIATE LEVEL");
        List<String> ours =
                report.substring(report.indexOf("\nRANGE\n")).lines().toList();
        List<String> theirs = Files.readAllLines(FOLDER.resolve(model + "-glpsol.txt"));
        List<Integer> entries = IntStream.range(0, theirs.size())
                .filter(k -> theirs.get(k).matches(" +\\d+ [rx]\\d .*"))
                .boxed()
                .toList();
        assertThat(entries).hasSize(13);
        for (int entry : entries) {
            String name = theirs.get(entry).substring(7, 9);
            int own = IntStream.range(0, ours.size())
                    .filter(k -> ours.get(k).startsWith(name, 9))
                    .findFirst()
                    .orElseThrow();
            compare(
                    ours.subList(own, own + 2),
                    theirs.subList(entry, entry + 2),
                    name.startsWith("x"),
                    model.equals("minimum"));
        }
    }

    private static void compare(List<String> ours, List<String> theirs, boolean column, boolean minimizes) {
        boolean basic = theirs.get(0).startsWith("BS", 20);
        assertField(ours.get(0), 0, number(theirs.get(0), 23, 36));
        assertField(ours.get(0), 1, number(theirs.get(0), 37, 50));
        for (int line = 0; line < 2; line++) {
            // MPSX puts the lower activity first, and glpsol the lower cost, which when minimizing gives the higher
            // activity.
            String byCost = theirs.get(minimizes ? 1 - line : line);
            String byActivity = basic ? byCost : theirs.get(line);
            double cost = number(byCost, 79, 93);
            double perUnit =
                    basic ? (column ? number(theirs.get(0), 37, 50) : 0) - cost : number(theirs.get(1), 37, 50);
            assertField(ours.get(line), 3, number(byActivity, 65, 79));
            assertField(ours.get(line), 4, line == 0 ? -perUnit : perUnit);
            if (column) {
                assertField(ours.get(line), 5, cost);
            }
            assertThat(ours.get(line).substring(117).strip())
                    .startsWith(byActivity.length() > 108 ? byActivity.substring(108) : "NONE");
        }
    }

    private static void assertField(String line, int field, double expected) {
        // Both print five places, and a unit cost is the difference of two such numbers.
        assertThat(number(line, 21 + 16 * field, 37 + 16 * field))
                .as("field %d of %s", field, line)
                .isCloseTo(expected, within(2e-5));
    }

    private static double number(String line, int from, int to) {
        String text = line.substring(from, to).strip();
        String digits = text.replaceAll("[+-]", "");
        double size = digits.startsWith("I") ? Double.POSITIVE_INFINITY : Double.parseDouble("0" + digits);
        return text.contains("-") ? -size : size;
    }
}
