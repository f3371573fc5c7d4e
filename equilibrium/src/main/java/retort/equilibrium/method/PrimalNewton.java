package retort.equilibrium.method;

import retort.equilibrium.numeric.LinearSystem;
import retort.equilibrium.numeric.Vectors;

/**
 * The linearised conditions of the minimum at given amounts x, reduced to one potential for each row and one total for
 * each phase. With a gradient g, the amounts change by Δxⱼ/xⱼ = u·νⱼ − gⱼ + Δx̄/x̄, where u and Δx̄ are such that the
 * balances hold. Source: White, Johnson and Dantzig, J. Chem. Phys. 28 (1958) 751.
 */
final class PrimalNewton {
    /** Keeps the equations solvable when there are more phases than the phase rule allows. */
    private static final double REGULARISATION = 1e-13;

    private final Components basis;

    /** x, which the caller may change. Species at zero stay there. */
    final double[] moles;

    /** Δxⱼ/xⱼ. */
    final double[] growth;

    /** u: the potential of each row's component. */
    final double[] potential;

    /** Δx̄/x̄. */
    final double[] phaseGrowth;

    /** s = −ln S of each phase, and the value t in x̄s = x̄₀t that the step aims at. Both are 0 at an equilibrium. */
    final double[] undersaturation;

    final double[] targetUndersaturation;

    /** The components should be the largest species, which keeps the equations well conditioned. */
    PrimalNewton(Components basis, double[] moles) {
        this.basis = basis;
        this.moles = moles;
        growth = new double[basis.species];
        potential = new double[basis.balances];
        phaseGrowth = new double[basis.phases()];
        undersaturation = new double[basis.phases()];
        targetUndersaturation = new double[basis.phases()];
    }

    /**
     * Computes the growth and the potentials, and says whether they are finite.
     *
     * @param rebalance whether the step also removes what x misses the totals by
     */
    boolean solve(double[] gradient, boolean rebalance) {
        int m = basis.balances;
        int[] column = new int[basis.phases()];
        double[] phaseMoles = basis.phaseTotals(moles);
        double[] reduced = new double[moles.length];
        for (int i = 0; i < m; i++) {
            potential[i] = takesPart(i) ? gradient[basis.component[i]] : 0;
            Vectors.addMultiple(reduced, -potential[i], basis.nu[i], reduced.length);
        }
        for (int j = 0; j < moles.length; j++) {
            reduced[j] = moles[j] > 0 ? reduced[j] + gradient[j] - targetUndersaturation[basis.phaseOf[j]] : 0;
        }
        int size = m;
        for (int k = 0; k < column.length; k++) {
            column[k] = phaseMoles[k] > 0 ? size++ : -1;
        }

        LinearSystem system = new LinearSystem(size);
        double[] share = new double[moles.length];
        for (int i = 0; i < m; i++) {
            double[] row = system.rows[i];
            if (!takesPart(i)) {
                row[i] = 1;
                continue;
            }
            double scale = moles[basis.component[i]];
            row[size] = rebalance ? basis.total[i] / scale : 0;
            for (int j = 0; j < moles.length; j++) {
                share[j] = basis.nu[i][j] * moles[j] / scale;
                if (share[j] != 0) {
                    int k = basis.phaseOf[j];
                    row[column[k]] += share[j] * (1 - undersaturation[k]);
                    row[size] += share[j] * (rebalance ? reduced[j] - 1 : reduced[j]);
                    system.rows[column[k]][i] += basis.nu[i][j] * moles[j] / phaseMoles[k];
                }
            }
            for (int l = 0; l < m; l++) {
                row[l] = takesPart(l) ? Vectors.dot(share, basis.nu[l], 0, share.length) : 0;
            }
        }
        for (int k = 0; k < column.length; k++) {
            if (column[k] >= 0) {
                double[] row = system.rows[column[k]];
                row[column[k]] = -REGULARISATION - undersaturation[k];
                row[size] = Vectors.dot(moles, reduced, basis.start[k], basis.start[k + 1]) / phaseMoles[k];
            }
        }
        if (!system.solve(size)) {
            return false;
        }

        for (int k = 0; k < column.length; k++) {
            phaseGrowth[k] = column[k] >= 0 ? system.solution[column[k]] : 0;
            for (int j = basis.start[k]; j < basis.start[k + 1]; j++) {
                growth[j] = phaseGrowth[k] * (1 - undersaturation[k]) - reduced[j];
            }
        }
        for (int i = 0; i < m; i++) {
            Vectors.addMultiple(growth, system.solution[i], basis.nu[i], growth.length);
            potential[i] += system.solution[i];
        }
        return true;
    }

    private boolean takesPart(int row) {
        return basis.open[row] && moles[basis.component[row]] > 0;
    }
}
