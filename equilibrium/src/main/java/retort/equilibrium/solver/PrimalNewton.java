package retort.equilibrium.solver;

import java.util.Arrays;

/**
 * The linearised conditions of the minimum at given amounts x, reduced to one potential for each row and one total for
 * each phase. With a gradient g, the amounts change by Δxⱼ/xⱼ = u·νⱼ − gⱼ + Δx̄/x̄, where u and Δx̄ are such that the
 * balances hold. Source: White, Johnson and Dantzig, J. Chem. Phys. 28 (1958) 751.
 */
final class PrimalNewton {
    /** Keeps the equations solvable when there are more phases than the phase rule allows. */
    private static final double REGULARISATION = 1e-13;

    private final Components basis;
    private final RowSides sides;

    /** x, which the caller sets. Species at zero stay there. */
    final double[] moles;

    /** Δxⱼ/xⱼ. */
    final double[] growth;

    /** u: the potential of each row's component. */
    final double[] potential;

    PrimalNewton(Components basis) {
        this.basis = basis;
        sides = new RowSides(basis);
        moles = new double[basis.species];
        growth = new double[basis.species];
        potential = new double[basis.balances];
    }

    /** Makes the largest species the components, which keeps the equations well conditioned. */
    void chooseComponents() {
        double[] logMoles = new double[moles.length];
        Arrays.setAll(logMoles, j -> Math.log(moles[j]));
        sides.chooseComponents(logMoles);
    }

    /**
     * Computes the growth and the potentials, and says whether they are finite.
     *
     * @param rebalance whether the step also removes what x misses the totals by
     */
    boolean solve(double[] gradient, boolean rebalance) {
        int m = basis.balances;
        int[] column = new int[basis.phases()];
        double[] phaseMoles = new double[column.length];
        double[] reduced = new double[moles.length];
        for (int i = 0; i < m; i++) {
            potential[i] = takesPart(i) ? gradient[basis.component[i]] : 0;
            Vectors.addMultiple(reduced, -potential[i], basis.nu[i], reduced.length);
        }
        for (int j = 0; j < moles.length; j++) {
            reduced[j] = moles[j] > 0 ? reduced[j] + gradient[j] : 0;
            phaseMoles[basis.phaseOf[j]] += moles[j];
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
                    row[column[k]] += share[j];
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
                row[column[k]] = -REGULARISATION;
                row[size] = Vectors.dot(moles, reduced, basis.start[k], basis.start[k + 1]) / phaseMoles[k];
            }
        }
        if (!system.solve(size)) {
            return false;
        }

        for (int j = 0; j < moles.length; j++) {
            growth[j] = moles[j] > 0 ? system.solution[column[basis.phaseOf[j]]] - reduced[j] : 0;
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
