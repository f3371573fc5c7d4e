package retort.equilibrium.method;

import java.util.ArrayList;
import java.util.List;
import retort.equilibrium.numeric.Vectors;
import retort.lp.Basis;
import retort.lp.BasisStatus;
import retort.lp.Solution;

/**
 * A linear program with only the balance rows, whose columns are whole phases of fixed composition α, at the cost
 * Σⱼ αⱼ(cⱼ + ln αⱼ). Given the duals π, the best column of a phase is αⱼ = exp(π·Pⱼ − cⱼ)/S, with the reduced cost −ln S.
 * Source: the closing proposal of Dantzig, Johnson and White, Management Science 5 (1958) 38.
 */
final class DantzigColumns {
    static final Tolerance TOLERANCE = new Tolerance(1e-9, 1e-8, Double.POSITIVE_INFINITY);

    /** The amounts are only as good as the square root of the gap, so it is pushed well past the tolerance. */
    private static final double AIM = 1e-3;

    private static final int MAX_ITERATIONS = 5000;

    /** Below the LP's own tolerance, a column would not enter. */
    private static final double WORTH_ADDING = 2e-12;

    /** The fractions of the species from {@code first} on. */
    private static final class Column {
        final int first;
        final double[] fractions;
        BasisStatus status = BasisStatus.AT_LOWER;
        int lastUsed;

        Column(int first, double[] fractions, int iteration) {
            this.first = first;
            this.fractions = fractions;
            lastUsed = iteration;
        }
    }

    private final Components basis;
    private final Progress progress;
    private final List<Column> columns = new ArrayList<>();
    private List<BasisStatus> rowStatus = List.of();

    DantzigColumns(Components basis, Progress progress) {
        this.basis = basis;
        this.progress = progress;
    }

    void run() {
        for (int j = 0; j < basis.species; j++) {
            if (basis.allowed(j)) {
                columns.add(new Column(j, new double[] {1}, 0));
            }
        }
        int patience = 50 + 10 * basis.balances;
        while (progress.allows(MAX_ITERATIONS) && progress.stalledFor() < 2 * patience) {
            Solution solution = program().solve(rowStatus.isEmpty() ? null : lastBasis(), progress.budget);
            if (solution == null) {
                return;
            }
            if (progress.record(amounts(solution), columns.size() + " columns") < AIM || !addColumns()) {
                return;
            }
            // The single species stay: they keep the program feasible and its duals bounded.
            columns.removeIf(
                    column -> column.fractions.length > 1 && column.lastUsed < progress.iterations() - patience);
        }
    }

    private Basis lastBasis() {
        return new Basis(columns.stream().map(column -> column.status).toList(), rowStatus);
    }

    private BalanceProgram program() {
        BalanceProgram program = new BalanceProgram(basis);
        for (Column column : columns) {
            int index = program.builder.addColumn(null, 0, 0, Double.POSITIVE_INFINITY);
            double cost = 0;
            for (int p = 0; p < column.fractions.length; p++) {
                double fraction = column.fractions[p];
                if (fraction > 0) {
                    cost += fraction * (Math.log(fraction) - program.logActivity[column.first + p]);
                    program.addContent(index, column.first + p, fraction);
                }
            }
            program.builder.cost(index, cost);
        }
        return program;
    }

    private double[] amounts(Solution solution) {
        rowStatus = solution.basis().rows();
        double[] moles = new double[basis.species];
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            column.status = solution.columnStatus(index);
            if (column.status == BasisStatus.BASIC) {
                column.lastUsed = progress.iterations();
                double amount = Math.max(solution.value(index), 0) * basis.feedSize();
                for (int p = 0; p < column.fractions.length; p++) {
                    moles[column.first + p] += amount * column.fractions[p];
                }
            }
        }
        return moles;
    }

    /** Adds the best column of each phase with S above 1, and says whether there was any. */
    private boolean addColumns() {
        double[] logActivity = new double[basis.species];
        basis.logActivities(logActivity);
        int before = columns.size();
        for (int k = 0; k < basis.phases(); k++) {
            int first = basis.start[k];
            double[] fractions = new double[basis.start[k + 1] - first];
            double logSum = Vectors.logSumExp(logActivity, first, basis.start[k + 1]);
            if (fractions.length > 1 && logSum > WORTH_ADDING) {
                for (int p = 0; p < fractions.length; p++) {
                    fractions[p] = Math.exp(logActivity[first + p] - logSum);
                }
                columns.add(new Column(first, fractions, progress.iterations()));
            }
        }
        return columns.size() > before;
    }
}
