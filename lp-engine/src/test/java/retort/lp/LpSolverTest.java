package retort.lp;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LpSolverTest {
    private static final Basis SLACK_BASIS = new Basis(List.of(), List.of());

    private final LpSolver solver = new LpSolver();

    /** Max cᵀx with Ax ≤ b and x ≥ 0, where each row ends with its b. */
    static LinearProgram maximize(double[] cost, double[][] rows) {
        LinearProgram.Builder builder = LinearProgram.builder().sense(Sense.MAXIMIZE);
        for (double c : cost) {
            builder.addColumn(null, c, 0, POSITIVE_INFINITY);
        }
        for (double[] row : rows) {
            int i = builder.addRow(null, NEGATIVE_INFINITY, row[cost.length]);
            for (int j = 0; j < cost.length; j++) {
                builder.coefficient(i, j, row[j]);
            }
        }
        return builder.build();
    }

    private static void assertObjective(LpResult result, double expected) {
        assertThat(result).isInstanceOf(LpResult.Optimal.class);
        assertThat(((LpResult.Optimal) result).objective()).isCloseTo(expected, withinPercentage(1e-8));
    }

    /** Beale 1955: Dantzig's rule cycles here. The optimum is 1/20. */
    @Test
    void doesNotCycleOnBealesExample() {
        LinearProgram beale = maximize(
                new double[] {0.75, -150, 0.02, -6},
                new double[][] {{0.25, -60, -0.04, 9, 0}, {0.5, -90, -0.02, 3, 0}, {0, 0, 1, 0, 1}});
        assertObjective(solver.solve(beale), 0.05);
        assertObjective(solver.solve(beale, SLACK_BASIS), 0.05);
    }

    /** The cube of Klee and Minty has the optimum 5ⁿ, and Dantzig's rule visits all its 2ⁿ corners. */
    @Test
    void crossesTheKleeMintyCubeInFewSteps() {
        int n = 20;
        double[] cost =
                IntStream.range(0, n).mapToDouble(j -> Math.pow(2, n - 1 - j)).toArray();
        double[][] rows = new double[n][n + 1];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                rows[i][j] = Math.pow(2, i - j + 1);
            }
            rows[i][i] = 1;
            rows[i][n] = Math.pow(5, i + 1);
        }
        assertObjective(solver.withIterationLimit(20 * n).solve(maximize(cost, rows)), Math.pow(5, n));
    }

    /** With the cost i·j, the rearrangement inequality pairs i with n − 1 − i. Half of every basis is at a bound. */
    @Test
    void solvesAHighlyDegenerateAssignmentByEitherMethod() {
        int n = 40;
        LinearProgram.Builder builder = LinearProgram.builder();
        IntStream.range(0, 2 * n).forEach(i -> builder.addRow(null, 1, 1));
        for (int k = 0; k < n * n; k++) {
            int column = builder.addColumn(null, 0, 0, POSITIVE_INFINITY);
            builder.coefficient(k / n, column, 1).coefficient(n + k % n, column, 1);
        }
        Basis feasible =
                ((LpResult.Optimal) solver.solve(builder.build())).solution().basis();
        IntStream.range(0, n * n).forEach(k -> builder.cost(k, (k / n) * (k % n)));
        double best = IntStream.range(0, n).map(i -> i * (n - 1 - i)).sum();
        assertObjective(solver.solve(builder.build()), best);
        assertObjective(solver.solve(builder.build(), feasible), best);
    }

    /** The continuous knapsack is filled greedily, which is one long step of the dual method through 1000 breakpoints. */
    @Test
    void fillsAKnapsackInOneIteration() {
        LinearProgram.Builder builder = LinearProgram.builder().sense(Sense.MAXIMIZE);
        int row = builder.addRow(null, NEGATIVE_INFINITY, 10.5);
        for (int j = 0; j < 1000; j++) {
            builder.coefficient(row, builder.addColumn(null, 1 + j * 389 % 1000, 0, 1), 1);
        }
        assertObjective(
                solver.withIterationLimit(1).solve(builder.build()),
                IntStream.rangeClosed(991, 1000).sum() + 990 / 2.0);
    }

    /** Max 3x + 4y with 4x + 2y ≤ 80 and 2x + 5y ≤ 120 is 110, at (10, 20). */
    @ParameterizedTest
    @ValueSource(doubles = {1e-30, 1e-12, 1e-8, 1e9, 1e15, 1e25})
    void theUnitsOfCostsAndLimitsDoNotMatter(double unit) {
        assertObjective(
                solver.solve(maximize(new double[] {3, 4}, new double[][] {{4, 2, 80 * unit}, {2, 5, 120 * unit}})),
                110 * unit);
        assertObjective(
                solver.solve(maximize(new double[] {3 * unit, 4 * unit}, new double[][] {{4, 2, 80}, {2, 5, 120}})),
                110 * unit);
    }

    @Test
    void aHugePenaltyDoesNotHideSmallCosts() {
        LinearProgram program = maximize(new double[] {3, 4, -1e13}, new double[][] {{4, 2, -1, 80}, {2, 5, -1, 120}});
        assertObjective(solver.solve(program), 110);
    }

    /** Min x − y with x − y ≥ 0.1 is 0.1 all along an edge, but at its far end the doubles have no digit left for that. */
    @ParameterizedTest
    @ValueSource(doubles = {1e12, 1e20, 1e29})
    void aHugeBoundThatDoesNotBindCostsNoDigits(double huge) {
        LinearProgram.Builder builder = LinearProgram.builder();
        int row = builder.addRow(null, 0.1, huge);
        builder.coefficient(row, builder.addColumn("x", 1, -huge, huge), 1);
        builder.coefficient(row, builder.addColumn("y", -1, 0, huge), -1);
        assertObjective(solver.solve(builder.build()), 0.1);
    }

    @Test
    void solvesProgramsWithoutRowsOrColumns() {
        LinearProgram.Builder builder = LinearProgram.builder().objectiveConstant(3);
        assertObjective(solver.solve(builder.build()), 3);
        builder.addColumn("x", -2, 0, 5);
        assertObjective(solver.solve(builder.build()), -7);
        builder.addColumn("y", -1, 0, POSITIVE_INFINITY);
        assertThat(((LpResult.Unbounded) solver.solve(builder.build())).ray()).containsExactly(0.0, 1.0);

        LinearProgram.Builder empty = LinearProgram.builder();
        empty.addRow("nothing", 1, 2);
        assertThat(conflictOf(empty.build())).containsExactly("nothing");
    }

    private List<String> conflictOf(LinearProgram program) {
        return ((LpResult.Infeasible) solver.solve(program)).conflict().names(program);
    }

    @Test
    void crossedBoundsAreTheirOwnConflict() {
        LinearProgram.Builder builder = LinearProgram.builder();
        builder.addColumn("x", 1, 2, 1);
        assertThat(conflictOf(builder.build())).containsExactly("x (lower)", "x (upper)");
    }

    @Test
    void aProgramWithARayButNoFeasiblePointIsInfeasible() {
        assertThat(conflictOf(maximize(new double[] {1, 0}, new double[][] {{0, 1, -1}})))
                .containsExactly("R1", "C2 (lower)");
    }

    @Test
    void flagsDegeneracyAndAlternativeOptima() {
        Solution plain = solutionOf(new double[] {2, 1}, new double[][] {{1, 0, 1}, {0, 1, 1}});
        Solution corner = solutionOf(new double[] {2, 1}, new double[][] {{1, 0, 1}, {0, 1, 1}, {1, 1, 2}});
        Solution edge = solutionOf(new double[] {1, 1}, new double[][] {{1, 1, 2}});
        assertThat(List.of(plain, corner, edge)).map(Solution::degenerate).containsExactly(false, true, false);
        assertThat(List.of(plain, edge)).map(Solution::alternativeOptima).containsExactly(false, true);
    }

    private Solution solutionOf(double[] cost, double[][] rows) {
        return ((LpResult.Optimal) solver.solve(maximize(cost, rows))).solution();
    }

    @Test
    void honoursItsLimits() {
        LinearProgram program = new RandomPrograms(1, 200).withoutTies();
        assertThat(solver.withIterationLimit(5).solve(program))
                .isEqualTo(new LpResult.Stopped(LpResult.Reason.ITERATION_LIMIT, 5));
        assertThat(solver.withTimeLimit(Duration.ZERO).solve(program))
                .isEqualTo(new LpResult.Stopped(LpResult.Reason.TIME_LIMIT, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> solver.withIterationLimit(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> solver.withTolerance(0));
    }

    @Test
    void saysWhenTheSearchForAConflictStoppedEarly() {
        LinearProgram program = new RandomPrograms(1, 30).infeasible();
        LpResult.Infeasible result = (LpResult.Infeasible)
                solver.withConflictTimeLimit(Duration.ZERO).solve(program);
        assertThat(result.conflict().irreducible()).isFalse();
        Certificates.verify(program, result);
    }

    @Test
    void aWarmStartAfterASmallChangeTakesAFractionOfTheIterations() {
        LinearProgram program = new RandomPrograms(2, 200).withoutTies();
        Basis basis = ((LpResult.Optimal) solver.solve(program)).solution().basis();
        int row = basis.rows().indexOf(BasisStatus.AT_UPPER);
        LinearProgram changed =
                program.toBuilder().rowBounds(row, NEGATIVE_INFINITY, 100).build();
        LpResult.Optimal cold = (LpResult.Optimal) solver.solve(changed);
        LpResult warm = solver.solve(changed, basis);
        assertObjective(warm, cold.objective());
        assertThat(warm.iterations()).isBetween(1L, cold.iterations() / 4);
    }
}
