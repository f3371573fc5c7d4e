package retort.equilibrium.thermo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retort.equilibrium.ThermoFormatException;
import retort.equilibrium.mixture.Substance;
import retort.equilibrium.mixture.ThermoData;

/** A damaged file is either read, to usable species, or refused with a place inside it. */
class ThermoFileFuzzTest {
    private static final int ROUNDS = 700 * Integer.getInteger("fuzz.scale", 1);
    private static final List<String> PIECES = List.of(
            "\n",
            " ",
            "\t",
            "-",
            ".",
            ",",
            "0",
            "9",
            "E+999",
            "&",
            "!",
            "*a",
            "&a ",
            "[",
            "]",
            "{",
            "}",
            ":",
            "? ",
            "\"",
            "\"\\u",
            "\"\\UFFFFFFFF",
            "%YAML 9.9\n",
            "---\n",
            "!!",
            "\0",
            "é",
            "\ud800",
            "NaN",
            "END\n",
            "THERMO\n");

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void damageNeverCrashesAReader(int format) {
        String sample = List.of(Samples.NASA, Samples.CHEMKIN, Samples.CANTERA).get(format);
        int refused = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            String text = damaged(sample, new SplittableRandom(seed));
            try {
                for (Substance substance : ThermoData.parse(text).all()) {
                    assertThat(substance.formula()).as("seed %d", seed).isNotEmpty();
                    assertThat(substance.enthalpy(substance.minTemperature()))
                            .as("seed %d", seed)
                            .isNotNaN();
                }
            } catch (ThermoFormatException e) {
                assertThat(e.line())
                        .as("seed %d", seed)
                        .isBetween(0, (int) text.lines().count() + 1);
                refused++;
            }
        }
        assertThat(refused).isBetween(ROUNDS / 4, ROUNDS - 1);
    }

    private static String damaged(String sample, SplittableRandom random) {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = random.nextInt(1, 4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            String piece = PIECES.get(random.nextInt(PIECES.size()));
            switch (random.nextInt(8)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, at + random.nextInt(1, 200));
                case 2 -> text.insert(at, text.substring(random.nextInt(at + 1), at));
                case 3, 4 -> text.insert(at, piece);
                default -> text.replace(at, at + piece.length(), piece);
            }
        }
        return text.toString();
    }
}
