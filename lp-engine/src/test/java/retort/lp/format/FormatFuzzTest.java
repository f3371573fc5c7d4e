package retort.lp.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import retort.lp.LinearProgram;

/** Mutated files are either refused at a line that they have, or give a model that can be written and read again. */
class FormatFuzzTest {
    private static final int ROUNDS = 2500 * Integer.getInteger("fuzz.scale", 1);
    private static final List<String> PIECES = List.of(
            " ",
            "\n",
            "\t",
            "-",
            "+",
            ":",
            "<=",
            "=",
            "*",
            "$ ",
            "\\",
            ".",
            "1e999",
            "-1e30",
            "inf",
            "NaN",
            "0",
            "RHS",
            "End",
            "free",
            "'MARKER'",
            "ß",
            "\0",
            "        ",
            "\nRANGES\n",
            "\nst\n",
            "\nOBJNAME\n");

    @Test
    void mutatedFilesNeverCrash() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        int accepted = 0;
        for (int round = 0; round < ROUNDS; round++) {
            accepted += survives(LpFormat.MPS, mutated(Samples.FIXED, random));
            accepted += survives(LpFormat.MPS, mutated(Samples.FREE, random));
            accepted += survives(LpFormat.LP, mutated(Samples.LP, random));
        }
        assertThat(accepted).isBetween(ROUNDS / 10, 2 * ROUNDS);
    }

    private static int survives(LpFormat format, String text) throws IOException {
        LinearProgram program;
        try {
            program = Samples.read(format, text).program();
        } catch (FormatException refusal) {
            assertThat(refusal.line()).as(text).isBetween(1, (int) text.lines().count() + 1);
            return 0;
        }
        StringBuilder written = new StringBuilder();
        format.write(program, written);
        assertThat(Samples.read(format, written.toString()).program().columnCount())
                .isGreaterThanOrEqualTo(program.columnCount());
        return 1;
    }

    private static String mutated(String sample, SplittableRandom random) {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            int from = random.nextInt(sample.length() - 30);
            String piece = switch (random.nextInt(3)) {
                case 0 -> "";
                case 1 -> PIECES.get(random.nextInt(PIECES.size()));
                default -> sample.substring(from, from + random.nextInt(30));
            };
            text.replace(at, at + random.nextInt(6), piece);
        }
        return text.toString();
    }
}
