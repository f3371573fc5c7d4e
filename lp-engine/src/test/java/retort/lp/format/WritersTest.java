package retort.lp.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import retort.lp.LinearProgram;
import retort.lp.Sense;
import retort.lp.SmallPrograms;

class WritersTest {
    @Property(tries = 400, seed = "1")
    void whatIsWrittenReadsBackWithTheSameOptimum(@ForAll long seed, @ForAll LpFormat format) throws IOException {
        LinearProgram program = SmallPrograms.of(seed);
        SmallPrograms.assertSame(SmallPrograms.optimum(roundTrip(program, format)), SmallPrograms.optimum(program));
    }

    @Property(tries = 200, seed = "2")
    void mpsKeepsEveryNameAndDigit(@ForAll long seed) throws IOException {
        double awkward = new SplittableRandom(seed).nextDouble(1, 2) * Math.pow(10, seed % 25);
        LinearProgram program = SmallPrograms.of(seed).toBuilder()
                .objectiveConstant(0)
                .cost(0, awkward)
                .build();
        assertThat(Samples.describe(roundTrip(program, LpFormat.MPS))).isEqualTo(Samples.describe(program));
    }

    @ParameterizedTest
    @EnumSource
    void namesThatAFormatCannotHoldStayApart(LpFormat format) throws IOException {
        LinearProgram.Builder program = LinearProgram.builder().sense(Sense.MAXIMIZE);
        List<String> names = List.of(
                "a b", "a_b", "end", "2x", "", "$", "é", "'MARKER'", "OBJ", "long name 1", "long name 2", "x-y", "C2");
        for (String name : names) {
            program.coefficient(program.addRow(name, 1, program.rowCount() + 2), program.addColumn(name, 1, 0, 99), 1);
        }
        // Each variable reaches its own row's limit: 2 + 3 + ... + 14.
        SmallPrograms.assertSame(SmallPrograms.optimum(roundTrip(program.build(), format)), 104);
        assertThat(format.write(program.build(), new StringBuilder())).anyMatch(warning -> warning.contains("names"));
    }

    @Test
    void fixedMpsRoundsToTwelveCharacters() {
        assertThat(Numerals.within(12, -1.0 / 3)).isEqualTo("-.3333333333");
        assertThat(Numerals.within(12, 2e20 / 3)).isEqualTo("666666667e11");
        assertThat(Numerals.within(12, 2e-20 / 3)).isEqualTo("66666667e-28");
    }

    private static LinearProgram roundTrip(LinearProgram program, LpFormat format) throws IOException {
        StringBuilder text = new StringBuilder();
        format.write(program, text);
        return Samples.read(format, text.toString()).program();
    }
}
