package retort.lp.exact;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import retort.lp.analysis.Farkas;
import retort.lp.analysis.Optimality;
import retort.lp.analysis.Rays;
import retort.lp.simplex.Budget;
import retort.lp.simplex.Outcome;
import retort.lp.sparse.Program;
import retort.lp.sparse.SparseMatrix;
import retort.lp.sparse.Status;

class ExactSimplexTest {
    /** The answers are exact but for their rounding to doubles. */
    private static final double ROUNDING = 1e-14;

    /** Far more iterations than these programs have bases worth visiting, so a cycle ends the solve and fails the test. */
    private static Budget budget() {
        return new Budget(Duration.ofDays(1), 500);
    }

    @Property(tries = 600, seed = "1")
    void provesEveryOutcomeFromAnyStart(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Program program = degenerate(random);
        byte[] start = new byte[program.variables()];
        for (int k = 0; k < start.length; k++) {
            start[k] = (byte) random.nextInt(Status.FIXED + 1);
        }
        ExactSimplex exact = new ExactSimplex(program);
        Outcome outcome = exact.solve(start, budget());
        if (outcome == Outcome.INFEASIBLE) {
            double[] weight = Farkas.check(program, exact.farkas(), ROUNDING).weight;
            assertThat(Arrays.stream(weight).map(w -> Math.signum(w) + 0.0).toArray())
                    .isEqualTo(exact.boundsInProof());
            return;
        }
        assertThat(Optimality.primalResidual(program, exact.feasiblePoint())).isLessThan(ROUNDING);
        if (outcome == Outcome.UNBOUNDED) {
            assertThat(Rays.isImproving(program, exact.ray(), ROUNDING)).isTrue();
        } else {
            assertThat(outcome).isEqualTo(Outcome.OPTIMAL);
            assertThat(Optimality.dualResidual(program, exact.vertex())).isLessThan(ROUNDING);
            assertThat(Optimality.gap(program, exact.vertex())).isLessThan(ROUNDING);
        }
    }

    private static Program degenerate(SplittableRandom random) {
        int rows = random.nextInt(6);
        int columns = random.nextInt(1, 7);
        int[] start = new int[columns + 1];
        int[] index = new int[rows * columns];
        double[] value = new double[index.length];
        Arrays.setAll(start, j -> j * rows);
        Arrays.setAll(index, p -> p % rows);
        Arrays.setAll(value, p -> random.nextInt(1, 4) / (random.nextBoolean() ? 10.0 : -1.0));
        double[] lower = new double[rows + columns];
        double[] upper = new double[rows + columns];
        Arrays.setAll(lower, k -> random.nextInt(4) == 0 ? NEGATIVE_INFINITY : random.nextInt(-1, 2));
        Arrays.setAll(upper, k -> random.nextBoolean() ? POSITIVE_INFINITY : Math.max(0, lower[k]) + random.nextInt(2));
        double[] cost = random.ints(columns, -2, 3).asDoubleStream().toArray();
        return new Program(new SparseMatrix(rows, columns, start, index, value), cost, lower, upper);
    }

    /** In binary fractions, 0.1 + 0.2 is more than 0.3. */
    @Test
    void takesNumbersAsTheyWereTyped() {
        SparseMatrix sum = new SparseMatrix(1, 2, new int[] {0, 1, 2}, new int[] {0, 0}, new double[] {1, 1});
        double[] fixed = {0.1, 0.2, 0.3};
        assertThat(new ExactSimplex(new Program(sum, new double[2], fixed, fixed)).solve(new byte[3], budget()))
                .isEqualTo(Outcome.OPTIMAL);
        assertThat(Decimals.of(2e23)).isEqualByComparingTo("2e23");
    }
}
