package retort.cli.scenario.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import retort.cli.Run;

class LpKindTest {
    static final String MOTORS = "{'kind': 'lp', 'maximize': '3 A + 4 B', 'bounds': {'A': [0, 30]},"
            + " 'constraints': {'processing': '4 A + 2 B <= 80', 'preparation': '2 A + 5 B <= 120'}}";

    /** Answers of small, well-scaled programs differ from the exact ones by rounding alone. */
    static void assertNumber(Run run, String pointer, double expected) {
        assertThat(run.number(pointer)).as(pointer).isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
    }

    /** Tsai (1968), part II, and Pike, Optimization for Engineering Systems, chapter 3, with their misprints mended. */
    @ParameterizedTest
    @CsvSource({
        "tsai-batch-units.json, 74000, 3",
        "tsai-five-processes.json, 8305, 27",
        "tsai-crudes.json, 203500, 3",
        "pike-refinery.json, 701823.4275, 1"
    })
    void theExamplesGiveThePublishedOptima(String example, double numerator, double denominator) {
        assertNumber(Run.example(example), "/objective", numerator / denominator);
    }

    /** Pike's example 3-1. The rest follows from the inverse of its basis, [5 −2; −2 4]/16. */
    @Test
    void sensitivityIsForTheObjectiveAsWritten() {
        Run run = Run.scenario(MOTORS);
        assertNumber(run, "/objective", 110);
        assertNumber(run, "/constraints/processing/dual", 7.0 / 16);
        assertNumber(run, "/variables/A/costRange/0", 1.6);
        assertNumber(run, "/constraints/processing/rhsRange/1", 144);
        assertThat(run.json().at("/constraints/processing/leaving").toString()).isEqualTo("[\"A\",\"A\"]");
        assertThat(run.json().at("/variables/A/entering").toString()).isEqualTo("[\"processing\",\"preparation\"]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "80 >= 4A + 2B",
                "4*A + B*2 =< 8e1",
                "2 (2 A + B) - 30 < 50",
                "4 A + 10 <= 90 - 2 B",
                "A + 1/2 B ≤ 20",
                "A + B/2 \u2212 20 <= 0",
                "-5 <= 4 A + 2 B <= 80",
                "5 A - `A` + 2 B + 0.1 C + 0.2 C - 0.3 C <= 80",
                "-(4 A + 2 B) >= -80"
            })
    void aConstraintMayBeSpelledManyWays(String spelling) {
        assertNumber(Run.scenario(MOTORS.replace("4 A + 2 B <= 80", spelling)), "/objective", 110);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A * B <= 3 | product of variables
            A B <= 3 | product of variables
            1/A <= 3 | dividing by a variable
            A^2 <= 3 | a power is not linear
            sqrt(A) <= 3 | not a function
            A <= 1 000 | expected +, - or the end
            2,5 A <= 3 | decimal point
            A + B | expected <=, >= or =
            A, B >= 0 | each constraint stands by itself
            A <= 30% B | write 30% as 0.3
            A <= B <= 3 | numbers at both ends
            1e999 A <= 3 | too large
            A / 0 <= 3 | divides by zero
            (((((((((((((((((((((A <= 3 | the limit is 20
            """)
    void whatIsNotLinearIsRefusedByName(String constraint, String cause) {
        Run.scenario(MOTORS.replace("4 A + 2 B <= 80", constraint)).assertRefused("constraints.processing", cause);
    }

    @Test
    void slipsInNamesAreRefused() {
        Run.scenario(MOTORS, "--set", "bounds.a=[0,1]").assertRefused("bounds.a", "did you mean \"A\"");
        Run.scenario(MOTORS, "--set", "rhs.procesing=1").assertRefused("did you mean \"processing\"");
        Run.scenario(MOTORS, "--set", "parameters.hours=1").assertRefused("parameters.hours", "used in no expression");
        Run.scenario(MOTORS, "--set", "minimize=A").assertRefused("one objective");
        Run.example("first-reactor.json", "--maximize").assertRefused("--maximize", "linear programs");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4 A + 2 B <= 80 h | "h" is a variable that stands only in "processing"
            B >= -5 | allows a negative "B"
            """)
    void slipsThatAreLegalAreWarnedOf(String constraint, String warning) {
        assertThat(Run.scenario(MOTORS.replace("4 A + 2 B <= 80", constraint)).err())
                .contains(warning);
        assertThat(Run.scenario(MOTORS).err()).isEmpty();
    }

    @Test
    void namesMayHaveSubscriptsAndSeparateAccents() {
        assertNumber(Run.scenario(MOTORS.replace("A", "x₁").replace("B", "e\u0301ther")), "/variables/x₁/value", 10);
    }

    /** Without the first constraint, A goes to its bound of 30 and B to 12. */
    @Test
    void aHugeRightHandSideIsNoLimit() {
        assertNumber(Run.scenario(MOTORS, "--set", "rhs.processing=1e30"), "/objective", 138);
    }

    @Test
    void whatIfsAreLimitedTogetherWithTheSizeOfTheModel() {
        String sum = IntStream.range(0, 30_000).mapToObj(j -> "x" + j).collect(Collectors.joining("+"));
        String changes =
                IntStream.range(0, 100).mapToObj(k -> "'w" + k + "': {}").collect(Collectors.joining(","));
        Run.scenario("{'kind': 'lp', 'maximize': 'x0', 'constraints': {'c': '" + sum + "<=1'}, 'whatIf': {" + changes
                        + "}}")
                .assertRefused("whatIf", "may have 83 what-ifs");
    }

    @Test
    void aProgramWithoutAnOptimumSaysWhy() {
        Run infeasible = Run.scenario(MOTORS, "--set", "constraints.order=A >= 31", "--set", "rhs.processing=999");
        assertThat(infeasible.exit()).isEqualTo(3);
        assertThat(infeasible.json().at("/conflict").toString()).isEqualTo("[\"order\",\"A (upper)\"]");

        Run unbounded = Run.scenario("{'kind': 'lp', 'maximize': 'x', 'constraints': {'c': 'x = 2 y'}}");
        assertThat(unbounded.exit()).isEqualTo(3);
        assertNumber(unbounded, "/ray/x", 2 * unbounded.number("/ray/y"));

        Run stopped = Run.example("pike-refinery.json", "--set", "iterationLimit=1");
        assertThat(stopped.exit()).isEqualTo(4);
        assertThat(stopped.err()).contains("iteration limit");
    }

    @Test
    void anLpFileRunsByItselfAndHasRangesOnRequest() {
        assertThat(Run.example("refinery.mps", "--maximize")
                        .json()
                        .at("/variables/CRUDE")
                        .has("costRange"))
                .isFalse();
        // By GLPK and HiGHS.
        assertNumber(
                Run.example("refinery.mps", "--maximize", "--ranges"), "/variables/CRUDE/costRange/0", -41.154156675);
    }

    @Test
    void aFaultInAFileIsShownWithItsLine(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("model.txt"), "ROWS\n N z\nCOLUMNS\n x r 1\nENDATA\n", StandardCharsets.UTF_16);
        Run.of("run", file).assertRefused("model.txt:4:4: the row \"r\"", "4 |  x r 1");
    }

    @Test
    void evenASmallSweepRestartsFromABasis() {
        Run run = Run.scenario(MOTORS.replace("80", "hours"), "--set", "sweep={\"parameters.hours\": [80, 96, 112]}");
        assertNumber(run, "/points/2/objective", 110 + 32 * 7.0 / 16);
        assertNumber(run, "/points/2/iterations", 0);
    }
}
