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

    private final double[] share;

    /** The components should be the largest species, which keeps the equations well conditioned. */
    PrimalNewton(Components basis, double[] moles) {
        this.basis = basis;
        this.moles = moles;
        growth = new double[basis.species];
        share = new double[basis.species];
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
        double[] phaseMoles = basis.phaseTotals(moles);
        double[] reduced = reducedGradient(gradient);

        // The unknowns are the change of u in each row, and then Δx̄/x̄ of each phase that is present.
        int[] column = new int[basis.phases()];
        int size = basis.balances;
        for (int k = 0; k < column.length; k++) {
            column[k] = phaseMoles[k] > 0 ? size++ : -1;
        }
        LinearSystem system = new LinearSystem(size);
        for (int i = 0; i < basis.balances; i++) {
            fillBalance(i, column, reduced, rebalance, system.rows[i]);
        }
        for (int k = 0; k < column.length; k++) {
            if (column[k] >= 0) {
                double[] equation = system.rows[column[k]];
                for (int i = 0; i < basis.balances; i++) {
                    equation[i] = takesPart(i) ? sumOverPhase(k, basis.nu[i]) / phaseMoles[k] : 0;
                }
                equation[column[k]] = -REGULARISATION - undersaturation[k];
                equation[size] = sumOverPhase(k, reduced) / phaseMoles[k];
            }
        }
        if (!system.solve(size)) {
            return false;
        }
        takeSolution(system.solution, column, reduced);
        return true;
    }

    /** Starts each u at its component's gradient, and gives what is left of each species' gradient after that. */
    private double[] reducedGradient(double[] gradient) {
        double[] reduced = new double[moles.length];
        for (int i = 0; i < basis.balances; i++) {
            potential[i] = takesPart(i) ? gradient[basis.component[i]] : 0;
            Vectors.addMultiple(reduced, -potential[i], basis.nu[i], reduced.length);
        }
        for (int j = 0; j < moles.length; j++) {
            reduced[j] = moles[j] > 0 ? reduced[j] + gradient[j] - targetUndersaturation[basis.phaseOf[j]] : 0;
        }
        return reduced;
    }

    /** The linearised balance of a row, divided by the amount of its component. */
    private void fillBalance(int row, int[] column, double[] reduced, boolean rebalance, double[] equation) {
        if (!takesPart(row)) {
            equation[row] = 1;
            return;
        }
        double scale = moles[basis.component[row]];
        double rightSide = rebalance ? basis.total[row] / scale : 0;
        for (int j = 0; j < moles.length; j++) {
            share[j] = basis.nu[row][j] * moles[j] / scale;
            if (share[j] != 0) {
                int k = basis.phaseOf[j];
                equation[column[k]] += share[j] * (1 - undersaturation[k]);
                rightSide += share[j] * (rebalance ? reduced[j] - 1 : reduced[j]);
            }
        }
        for (int l = 0; l < basis.balances; l++) {
            equation[l] = takesPart(l) ? Vectors.dot(share, basis.nu[l], 0, share.length) : 0;
        }
        equation[equation.length - 1] = rightSide;
    }

    /** Σⱼ xⱼ·valueⱼ over one phase. */
    private double sumOverPhase(int phase, double[] values) {
        return Vectors.dot(moles, values, basis.start[phase], basis.start[phase + 1]);
    }

    private void takeSolution(double[] solution, int[] column, double[] reduced) {
        for (int k = 0; k < column.length; k++) {
            phaseGrowth[k] = column[k] >= 0 ? solution[column[k]] : 0;
            for (int j = basis.start[k]; j < basis.start[k + 1]; j++) {
                growth[j] = phaseGrowth[k] * (1 - undersaturation[k]) - reduced[j];
            }
        }
        for (int i = 0; i < basis.balances; i++) {
            Vectors.addMultiple(growth, solution[i], basis.nu[i], growth.length);
            potential[i] += solution[i];
        }
    }

    private boolean takesPart(int row) {
        return basis.open[row] && moles[basis.component[row]] > 0;
    }
}
