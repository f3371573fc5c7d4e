package retort.equilibrium.method;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import retort.lp.Basis;
import retort.lp.LinearProgram;
import retort.lp.LpResult;
import retort.lp.LpSolver;
import retort.lp.Solution;

/**
 * A linear program whose first rows are the balances, for a feed of size 1. Its costs are taken relative to the present
 * potentials, so that they are small near the answer, and its duals are corrections to those potentials.
 */
final class BalanceProgram {
    private static final double[] TOLERANCES = {1e-12, 1e-10, 1e-8};

    /** A smaller coefficient is far below the LP's tolerance, and would only upset its scaling. */
    static final double UNSEEN = 1e-15;

    /** What the LP solver spends, as multiplications: to set a program up, for each entry, and in a step, for each line. */
    private static final int WORK_PER_ENTRY = 1000;

    private static final int WORK_PER_LINE = 10;

    private final Components basis;
    private final int[] rowOf;
    final LinearProgram.Builder builder = LinearProgram.builder();

    /** π·Pⱼ − cⱼ when the program was made. A mole of species j costs minus this. */
    final double[] logActivity;

    BalanceProgram(Components basis) {
        this.basis = basis;
        logActivity = new double[basis.species];
        basis.logActivities(logActivity);
        rowOf = new int[basis.balances];
        for (int i = 0; i < basis.balances; i++) {
            double total = basis.total[i] / basis.feedSize();
            rowOf[i] = basis.open[i] ? builder.addRow(null, total, total) : -1;
        }
    }

    /** Lets a unit of a column hold some moles of a species. */
    void addContent(int column, int species, double moles) {
        for (int i = 0; i < rowOf.length; i++) {
            if (rowOf[i] >= 0 && Math.abs(basis.nu[i][species] * moles) > UNSEEN) {
                builder.addTerm(rowOf[i], column, basis.nu[i][species] * moles);
            }
        }
    }

    /** Solves, and corrects the potentials. Null if there is no optimum. */
    @Nullable
    Solution solve(@Nullable Basis start, Budget budget) {
        Solution solution = optimum(builder.build(), start, budget);
        for (int i = 0; solution != null && i < rowOf.length; i++) {
            basis.logActivity[i] += rowOf[i] >= 0 ? solution.dual(rowOf[i]) : 0;
        }
        return solution;
    }

    /** The optimum at the tightest tolerance that the LP solver can prove, or null. */
    static @Nullable Solution optimum(LinearProgram program, @Nullable Basis start, Budget budget) {
        double perStep = program.nonzeroCount() + WORK_PER_LINE * (program.rowCount() + program.columnCount() + 1.0);
        for (double tolerance : TOLERANCES) {
            if (budget.isSpent()) {
                return null;
            }
            LpSolver solver = new LpSolver()
                    .withTolerance(tolerance)
                    .withConflictTimeLimit(Duration.ZERO)
                    .withIterationLimit(Math.min(1000 + 50L * program.rowCount(), budget.steps(perStep)));
            LpResult result = start == null ? solver.solve(program) : solver.solve(program, start);
            budget.spend((double) WORK_PER_ENTRY * program.nonzeroCount() + perStep * result.iterations());
            if (result instanceof LpResult.Optimal optimal) {
                return optimal.solution();
            }
        }
        return start == null ? null : optimum(program, null, budget);
    }
}
