package retort.cli.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.IterativeLegendreGaussIntegrator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import retort.cli.Run;

/** The numbers beside each figure against the closed forms of Douglas (1964), in the Damköhler number D. */
class FiguresTest {
    /** What the figures promise. */
    private static final double ACCURACY = 1e-7;

    @TempDir
    static Path dir;

    @BeforeAll
    static void draw() {
        Run run = Run.of("figures", "--out", dir);
        assertThat(run.exit()).as(run.err()).isZero();
    }

    /** Checks the columns for plug flow, the mixed tank and the segregated tank. */
    private static void assertProfiles(String figure, DoubleUnaryOperator... exact) throws IOException {
        List<String> lines = Files.readAllLines(dir.resolve(figure + ".csv"));
        assertThat(lines.get(0)).endsWith(",plug flow,mixed tank,segregated tank");
        assertThat(lines).hasSizeGreaterThan(50);
        assertThat(dir.resolve(figure + ".svg")).content().contains("segregated tank");
        for (String line : lines.subList(1, lines.size())) {
            double[] row = Arrays.stream(line.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            for (int i = 0; i < exact.length; i++) {
                assertThat(row[i + 1]).as(line).isCloseTo(exact[i].applyAsDouble(row[0]), within(ACCURACY));
            }
        }
    }

    @Test
    void kramersPair() throws IOException {
        // Each unit has half of D. A tank leaves (√(1 + 2Dc) − 1)/D of c, and a tube c/(1 + Dc/2).
        for (double[] row : rows("kramers-pair")) {
            double d = row[0];
            double tank = (Math.sqrt(1 + 2 * d) - 1) / d;
            double tube = 1 / (1 + d / 2);
            assertThat(row[1]).isCloseTo(tank / (1 + d * tank / 2), within(ACCURACY));
            assertThat(row[2]).isCloseTo((Math.sqrt(1 + 2 * d * tube) - 1) / d, within(ACCURACY));
        }
    }

    @Test
    void segregationOfTheRecycleReactor() throws IOException {
        for (double[] row : rows("recycle-segregation")) {
            assertThat(row[1]).isCloseTo(1 / (1 + 12 * row[0] * (1 + row[0])), within(ACCURACY));
        }
    }

    private static List<double[]> rows(String figure) throws IOException {
        List<String> lines = Files.readAllLines(dir.resolve(figure + ".csv"));
        assertThat(lines).hasSizeGreaterThan(40);
        return lines.stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @Test
    void firstOrder() throws IOException {
        assertProfiles("first-order", d -> 1 - Math.exp(-d), d -> d / (1 + d), d -> d / (1 + d));
    }

    @Test
    void secondOrder() throws IOException {
        assertProfiles(
                "second-order",
                d -> d / (1 + d),
                d -> 1 - (Math.sqrt(1 + 4 * d) - 1) / (2 * d),
                d -> 1 - Math.exp(1 / d) * exponentialIntegral(1 / d) / d);
    }

    @Test
    void halfOrder() throws IOException {
        assertProfiles(
                "half-order",
                d -> d < 2 ? d - d * d / 4 : 1,
                d -> 2 * d / (d + Math.sqrt(d * d + 4)),
                d -> d + d * d / 2 * Math.expm1(-2 / d));
    }

    /** With one reaction, temperature follows conversion, and a batch reaches X at t(X) = ∫ dX / r. */
    @Test
    void adiabatic() throws IOException {
        UnivariateFunction rate =
                x -> Math.exp(50000 / 8.314462618 * (1 / 300.0 - 1 / (300 + 50 * x))) * (1 - x) * (1 - x);
        // In u = X/(1 − X) the integrand is smooth and bounded.
        UnivariateFunction time = u -> u == 0 ? 0 : integral(v -> 1 / ((1 + v) * (1 + v) * rate.value(v / (1 + v))), u);
        assertProfiles(
                "adiabatic",
                d -> 1 - 1 / (1 + root(u -> time.value(u) - d, 20 * d)),
                d -> root(x -> x - d * rate.value(x), 1));
        // The segregated outlet is ∫ W(t(X)) dX, by parts. It is costly, so the row with D = 0.1 stands for all.
        double segregated = integral(u -> Math.exp(-time.value(u) / 0.1) / ((1 + u) * (1 + u)), 50);
        String row = Files.readAllLines(dir.resolve("adiabatic.csv")).get(31);
        assertThat(row).startsWith("0.1,");
        assertThat(Double.parseDouble(row.split(",")[3])).isCloseTo(segregated, within(ACCURACY));
    }

    @Test
    void residenceTimes() throws IOException {
        List<String> lines = Files.readAllLines(dir.resolve("residence-times.csv"));
        assertThat(lines.get(1)).isEqualTo("plug flow (a point mass),1,1");
        assertThat(lines).hasSizeGreaterThan(100);
        for (String line : lines.subList(2, lines.size())) {
            String[] cells = line.split(",");
            double t = Double.parseDouble(cells[1]);
            double exact = cells[0].equals("stirred tank") ? Math.exp(-t) : 256 * t * t * t * Math.exp(-4 * t) / 6;
            assertThat(Double.parseDouble(cells[2])).as(line).isCloseTo(exact, within(ACCURACY));
        }
    }

    @Test
    void theScenarioBesideAFigureRunsLikeAnyOther() {
        Run run = Run.of("run", dir.resolve("second-order.json"), "--json", "--set", "sweep={\"rtd.tau\": [1]}");
        assertThat(run.number("/points/0/models/pfr/conversion/A")).isCloseTo(0.5, within(ACCURACY));
    }

    /** E₁(x) = ∫ exp(−x·eˢ) ds from 0 on. The integrand is below e⁻⁶⁰ where this stops. */
    private static double exponentialIntegral(double x) {
        return integral(s -> Math.exp(-x * Math.exp(s)), Math.log(60 / x));
    }

    private static double integral(UnivariateFunction f, double end) {
        return new IterativeLegendreGaussIntegrator(16, 1e-11, 1e-300).integrate(1_000_000, f, 0, end);
    }

    private static double root(UnivariateFunction f, double end) {
        return new BrentSolver(1e-12).solve(200, f, 0, end);
    }
}
