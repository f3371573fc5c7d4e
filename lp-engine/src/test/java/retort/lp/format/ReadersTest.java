package retort.lp.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadersTest {
    @Test
    void fixedMpsKeepsSpacesAndBlankFields() throws IOException {
        assertThat(Samples.describe(Samples.read(LpFormat.MPS, Samples.FIXED.replace("\n", "\r\n"))
                        .program()))
                .containsExactly(
                        "MINIMIZE 7.0",
                        "TANK 1 costs 2.5 in 0.0 Infinity",
                        "B costs -0.5 in -Infinity 9.0",
                        "C costs 0.0 in 2.0 2.0",
                        "ORDER 1 [1.0, 0.0, 3.0] in 14.0 Infinity",
                        "ROOM [2.0, 0.0, 0.0] in 26.0 30.0",
                        "MIX [0.0, 4.0, -1.0] in 3.0 5.0",
                        "TALLY [0.0, 1.0, 0.0] in -Infinity Infinity");
    }

    @Test
    void freeMpsNeedsNoIndentsOrSetNames() throws IOException {
        assertThat(Samples.describe(Samples.read(LpFormat.MPS, Samples.FREE).program()))
                .containsExactly(
                        "MAXIMIZE 0.0",
                        "x costs 2.0 in -Infinity Infinity",
                        "y costs 3.0 in 0.0 6.0",
                        "order [1.0, 1.0] in 14.0 Infinity",
                        "room [2.0, 0.0] in -Infinity 30.0");
    }

    @Test
    void lpFormatAddsRepeatedTermsAndNamesUnnamedRows() throws IOException {
        assertThat(Samples.describe(Samples.read(LpFormat.LP, Samples.LP).program()))
                .containsExactly(
                        "MAXIMIZE 12.0",
                        "steam costs 2.0 in 0.0 Infinity",
                        "power costs 2.5 in -Infinity Infinity",
                        "fuel(gas) costs -4.0 in 0.0 14.0",
                        "min costs 0.0 in -Infinity 2.0",
                        "boiler [1.0, 2.0, -3.0, 0.0] in -Infinity 0.0",
                        "R2_ [-1.0, 1.0, 0.0, 0.0] in -15.0 Infinity",
                        "R2 [0.0, 1.0, 0.0, -1.0] in -2.0 11.0");
    }

    @Test
    void aNegativeUpperBoundFreesOnlyALowerBoundThatIsNotGiven() throws IOException {
        ModelFile freed = Samples.read(LpFormat.MPS, Samples.FREE.replace("up y 6", "up y -6"));
        assertThat(freed.program().columnLower(1)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(freed.warnings()).singleElement().asString().contains("\"y\"");

        ModelFile kept = Samples.read(LpFormat.MPS, Samples.FREE.replace("up y 6", "up y -6\nlo y -8"));
        assertThat(kept.program().columnLower(1)).isEqualTo(-8);
        assertThat(kept.warnings()).isEmpty();
    }

    @Test
    void onlyTheFirstSetCounts() throws IOException {
        ModelFile file =
                Samples.read(LpFormat.MPS, Samples.FREE.replace("order 14 room 30", "may order 14\njune order 99"));
        assertThat(file.program().rowLower(0)).isEqualTo(14);
        assertThat(file.warnings()).singleElement().asString().contains("june");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x room 2 | x rom 2 | 10 | "rom" is not declared
            x room 2 | x order 2 | 10 | already has an entry
            x room 2 | x room 2,5 | 10 | decimal point
            x room 2 | x room 2f | 10 | a number is needed
            x room 2 | x room | 10 | a number is missing
            x room 2 | m 'MARKER' 'INTORG'~k room 1 | 11 | "k" is an integer variable
            l room | l order | 6 | declared twice
            l room | q room | 6 | N, L, G or E
            up y 6 | bv b y | 14 | "y" is an integer variable
            up y 6 | up z 6 | 14 | "z" is not in COLUMNS
            up y 6 | up b y | 14 | a number is missing
            up y 6 | lo y 1e30 | 14 | plus infinity
            order 14 | order 1e30 | 12 | infinite right-hand side
            bounds | bonds | 13 | not a section
            endata | quadobj | 16 | not part of a linear program
            endata | fr y | 16 | without ENDATA
            """)
    void badMpsIsRefusedAtItsLine(String good, String bad, int line, String cause) {
        assertRefused(LpFormat.MPS, Samples.FREE.replace(good, bad.replace('~', '\n')), line, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            + power => -15 | + power - 4 >= 2 | 8 | constant on its left
            -steam + power => -15 | 4 <= steam | 8 | constant on its left
            => -15 | >= 2 steam | 8 | move variables to the left
            => -15 | >= steam | 8 | expected a number
            + power => -15 | * power >= 1 | 8 | multiplies a variable
            + power => -15 | power >= 1 | 8 | expected <=
            + power => -15 | + [ power^2 ] >= 1 | 8 | quadratic
            2.5e0 | 2,5 | 3 | no commas
            R2: | boiler: | 9 | already a constraint
            General | General~ steam | 15 | "steam" is an integer variable
            End | ~ | 16 | without End
            MAXIMIZE | max: | 2 | lp_solve
            """)
    void badLpIsRefusedAtItsLine(String good, String bad, int line, String cause) {
        assertRefused(LpFormat.LP, Samples.LP.replace(good, bad.replace('~', '\n')), line, cause);
    }

    @Test
    void aNameWithAnInvisibleCharacterIsRefused() {
        assertRefused(LpFormat.LP, Samples.LP.replace("3steam", "3steam\0"), 3, "invisible");
    }

    @Test
    void sizesPastTheLimitsAreRefused() {
        assertRefused(LpFormat.MPS, "x".repeat(Lines.LONGEST_LINE + 1), 1, "too long");
        assertRefused(LpFormat.LP, Samples.LP.replace("3steam", "s".repeat(256)), 3, "the limit is 255");
    }

    @Test
    void namesAreLimitedInAllAsWellAsEach() {
        StringBuilder text = new StringBuilder("Minimize\n");
        for (int j = 0; j <= 80_000; j++) {
            text.append('+').append("x".repeat(244)).append(100_000 + j).append('\n');
        }
        assertRefused(LpFormat.LP, text + "End\n", 80_002, "all names together");
    }

    @Test
    void anEntryGivenTwiceIsFoundAmongManyInAnyOrder() throws IOException {
        StringBuilder text = new StringBuilder("ROWS\n N cost\n");
        IntStream.range(0, 40).forEach(i -> text.append(" L r" + i + "\n"));
        text.append("COLUMNS\n");
        IntStream.range(0, 40 * 50).forEach(k -> text.append(" x" + k % 50 + " r" + k / 50 + " 1\n"));
        assertThat(Samples.read(LpFormat.MPS, text + "ENDATA\n").program().nonzeroCount())
                .isEqualTo(2000);
        assertRefused(LpFormat.MPS, text + " x7 r3 2\nENDATA\n", 2044, "already has an entry");
    }

    @ParameterizedTest
    @ValueSource(strings = {"x/2 + y <= 4", "2 (x + y) <= 4", "x + y; <= 4"})
    void algebraThatTheFormatTakesForANameIsWarnedOf(String constraint) throws IOException {
        assertThat(Samples.read(LpFormat.LP, "Max\n x + y\nst\n " + constraint + "\nEnd\n")
                        .warnings())
                .anyMatch(warning -> warning.contains("a variable of its own"));
    }

    @Test
    void aDashIsAMinusAndAnIndexInBracketsIsNoSlip() throws IOException {
        ModelFile file = Samples.read(LpFormat.LP, "Max\n x\u2013x(1)\nEnd\n");
        assertThat(file.program().cost(1)).isEqualTo(-1);
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void aSectionAfterTheEndIsWarnedOf() throws IOException {
        assertThat(Samples.read(LpFormat.LP, "Max\n x\nEnd\nBounds\n x <= 2\n").warnings())
                .containsExactly("What follows End, from line 4 on, is passed over.");
        assertThat(Samples.read(LpFormat.MPS, "ROWS\n N z\nCOLUMNS\n x z 1\nENDATA\nBOUNDS\n UP b x 2\n")
                        .warnings())
                .containsExactly("The section BOUNDS on line 6 follows ENDATA, and is passed over.");
    }

    private static void assertRefused(LpFormat format, String text, int line, String cause) {
        assertThatThrownBy(() -> Samples.read(format, text))
                .hasMessageContaining(cause)
                .isInstanceOfSatisfying(
                        FormatException.class, fault -> assertThat(fault.line()).isEqualTo(line));
    }
}
