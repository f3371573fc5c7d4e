package retort.cli.scenario.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import retort.cli.Run;

class AlgebraFuzzTest {
    private static final int ROUNDS = 600 * Integer.getInteger("fuzz.scale", 1);
    private static final String SAMPLE = "3/2 x[1] - 2 (y + 1e-1) + max(|x[1] - 4|, `z`) <= 7 - min(2, 3) * y";
    private static final List<String> PIECES = List.of(
            "", "", "+", "-", "*", "/", "(", ")", "|", ",", "<=", "=", "0", "1e308", "1e29 ", "abs(", "`", "[", "y");

    @Test
    void aMutatedConstraintIsSolvedOrRefusedAtItsField() {
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            StringBuilder text = new StringBuilder(SAMPLE);
            for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
            }
            Run run = Run.scenario("{'kind': 'lp', 'minimize': 'y', 'constraints': {'c': '" + text + "'}}");
            assertThat(run.exit()).as("%s: %s", text, run.err()).isIn(0, 2, 3, 4);
            if (run.exit() == 2) {
                run.assertRefused("constraints.c");
                refused++;
            }
        }
        assertThat(refused).isBetween(ROUNDS / 10, ROUNDS * 9 / 10);
    }
}
