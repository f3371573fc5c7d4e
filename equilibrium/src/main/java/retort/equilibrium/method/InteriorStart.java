package retort.equilibrium.method;

import java.util.Arrays;
import retort.equilibrium.EquilibriumProblem;
import retort.lp.LinearProgram;
import retort.lp.Solution;

/**
 * Strictly positive amounts that meet the balances, from the linear program max t subject to Σⱼ Pⱼ(uⱼ + t) = b, u ≥ 0.
 * If t is 0, the duals name species that must be zero; they are dropped, and the program is solved again. Source:
 * Bigelow (1968). Each species is measured in the most of it that the feed could make, so that a trace element does not
 * hold t down for all the others.
 */
final class InteriorStart {
    /** A smaller t or reduced cost is zero to the LP solver. */
    private static final double ZERO = 1e-11;

    private InteriorStart() {}

    /** Amounts for the allowed species. */
    static double[] find(Components basis) {
        double[] unit = capacities(basis);
        boolean[] dropped = new boolean[unit.length];
        for (int j = 0; j < unit.length; j++) {
            dropped[j] = !(unit[j] > 0);
        }
        Budget budget = new Budget(Budget.ONE_SOLVE);
        while (true) {
            Solution solution = BalanceProgram.optimum(program(basis, unit, dropped), null, budget);
            if (solution == null) {
                // Both methods mend the balances as they go, so where the LP fails any positive start serves.
                Arrays.setAll(unit, j -> basis.allowed(j) ? unit[j] / unit.length : 0);
                return unit;
            }
            double t = solution.value(unit.length);
            boolean again = false;
            for (int j = 0; t < ZERO && j < unit.length; j++) {
                if (!dropped[j] && solution.reducedCost(j) > ZERO) {
                    dropped[j] = true;
                    again = true;
                }
            }
            if (!again) {
                double[] moles = new double[unit.length];
                for (int j = 0; j < unit.length; j++) {
                    // What the LP cannot tell from zero, but the exact balances allow, starts at the LP's resolution.
                    double share = Math.max(dropped[j] ? 0 : solution.value(j) + t, ZERO);
                    moles[j] = basis.allowed(j) ? unit[j] * share : 0;
                }
                return moles;
            }
        }
    }

    /** The most of each species that the balances without negative terms allow, up to the size of the feed. */
    static double[] capacities(Components basis) {
        EquilibriumProblem problem = basis.problem();
        double[] unit = new double[basis.species];
        Arrays.setAll(unit, j -> basis.cost[j] < Double.POSITIVE_INFINITY ? basis.feedSize() : 0);
        for (int i = 0; i < basis.balances; i++) {
            boolean limits = true;
            for (int j = 0; j < unit.length; j++) {
                limits &= unit[j] == 0 || basis.system.coefficient(i, j) >= 0;
            }
            for (int j = 0; limits && j < unit.length; j++) {
                if (basis.system.coefficient(i, j) > 0) {
                    unit[j] = Math.min(unit[j], problem.total(i) / basis.system.coefficient(i, j));
                }
            }
        }
        return unit;
    }

    /** The largest term of a balance when each species has one of its units. It is never 0. */
    static double largestTerm(Components basis, int balance, double[] unit) {
        double largest = Double.MIN_NORMAL;
        for (int j = 0; j < unit.length; j++) {
            largest = Math.max(largest, Math.abs(basis.system.coefficient(balance, j)) * unit[j]);
        }
        return largest;
    }

    private static LinearProgram program(Components basis, double[] unit, boolean[] dropped) {
        LinearProgram.Builder program = LinearProgram.builder();
        for (int j = 0; j < unit.length; j++) {
            program.addColumn(null, 0, 0, dropped[j] ? 0 : Double.POSITIVE_INFINITY);
        }
        int t = program.addColumn("t", -1, 0, 1);
        for (int i = 0; i < basis.balances; i++) {
            double scale = largestTerm(basis, i, unit);

            double total = basis.problem().total(i) / scale;
            int row = program.addRow(null, total, total);
            for (int j = 0; j < unit.length; j++) {
                double coefficient = basis.system.coefficient(i, j) * unit[j] / scale;
                if (!dropped[j] && coefficient != 0) {
                    program.coefficient(row, j, coefficient).addTerm(row, t, coefficient);
                }
            }
        }
        return program.build();
    }
}
