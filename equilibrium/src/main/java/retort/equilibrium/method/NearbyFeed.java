package retort.equilibrium.method;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import retort.equilibrium.EquilibriumProblem;
import retort.lp.LinearProgram;
import retort.lp.Solution;

/**
 * Replaces totals that rounding has put on the wrong side of what the species can hold. When 1e9 mol of one feed and
 * 1e-12 mol of another are added up, the rounding of the large totals can contradict the small ones, and no choice of
 * components mends that. So a linear program finds amounts of the species themselves that meet each total to within
 * its own rounding. Taken as feeds, they state almost the same problem, and one that surely has a solution.
 */
final class NearbyFeed {
    private NearbyFeed() {}

    /** The problem with such feeds in place of its own, or null if the totals are further than rounding from any. */
    static @Nullable EquilibriumProblem find(Components basis) {
        double[] unit = units(basis);

        Solution solution = BalanceProgram.optimum(program(basis, unit), null, new Budget(Budget.ONE_SOLVE / 10));
        if (solution == null) {
            return null;
        }
        for (int j = unit.length; j < unit.length + 2 * basis.balances; j++) {
            if (solution.value(j) > Feasibility.ROUNDED_TOTALS) {
                return null;
            }
        }
        EquilibriumProblem problem = basis.problem();
        int[] fed = IntStream.range(0, unit.length)
                .filter(j -> solution.value(j) > 0)
                .toArray();
        double[][] formulas = new double[fed.length][basis.system.quantities().size()];
        double[] amounts = new double[fed.length];
        for (int f = 0; f < fed.length; f++) {
            amounts[f] = unit[fed[f]] * solution.value(fed[f]);
            for (int i = 0; i < formulas[f].length; i++) {
                // A total of zero, such as a charge, has no rounding and must stay exact.
                formulas[f][i] = problem.total(i) == 0 ? 0 : basis.system.coefficient(i, fed[f]);
            }
        }
        return EquilibriumProblem.ofFeeds(basis.system, formulas, amounts, basis.cost);
    }

    /** An amount of each species that would make up no more than the whole of any total, so that each total counts. */
    private static double[] units(Components basis) {
        double[] unit = InteriorStart.capacities(basis);
        for (int i = 0; i < basis.balances; i++) {
            double total = Math.abs(basis.problem().total(i));
            for (int j = 0; total > 0 && j < unit.length; j++) {
                unit[j] = Math.min(unit[j], total / Math.abs(basis.system.coefficient(i, j)));
            }
        }
        return unit;
    }

    /** Minimises the sum of the balances' relative errors. The species are its first columns, each in its own unit. */
    private static LinearProgram program(Components basis, double[] unit) {
        LinearProgram.Builder program = LinearProgram.builder();
        for (double size : unit) {
            program.addColumn(null, 0, 0, size > 0 ? Double.POSITIVE_INFINITY : 0);
        }
        for (int i = 0; i < basis.balances; i++) {
            double scale = Math.max(
                    InteriorStart.largestTerm(basis, i, unit),
                    Math.abs(basis.problem().total(i)));
            double total = basis.problem().total(i) / scale;
            int row = program.addRow(null, total, total);
            for (int j = 0; j < unit.length; j++) {
                double coefficient = basis.system.coefficient(i, j) * unit[j] / scale;
                if (Math.abs(coefficient) > BalanceProgram.UNSEEN) {
                    program.coefficient(row, j, coefficient);
                }
            }
            program.coefficient(row, program.addColumn(null, 1, 0, Double.POSITIVE_INFINITY), 1);
            program.coefficient(row, program.addColumn(null, 1, 0, Double.POSITIVE_INFINITY), -1);
        }
        return program.build();
    }
}
