package retort.equilibrium.method;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.numeric.Vectors;

/** Turns the log activities of the {@link Components} back into the potentials π of the balances as they were stated. */
final class Potentials {
    /** The log activity at which a species that is forced to zero no longer shows in any sum. */
    private static final double OUT_OF_SIGHT = -50;

    private final Components basis;
    private final double[] values;
    private final boolean[] unbounded;

    private Potentials(Components basis) {
        this.basis = basis;
        values = new double[basis.balances];
        unbounded = new boolean[basis.balances];
    }

    /** Some amounts, with the potentials that the components now have. */
    static Equilibrium answer(Components basis, double[] phaseMoles, double[] fractions) {
        Potentials potentials = new Potentials(basis);
        for (int i = 0; i < basis.balances; i++) {
            if (basis.open[i]) {
                potentials.add(i, basis.logActivity[i] + basis.cost[basis.component[i]]);
            }
        }
        if (basis.closedCount() > 0) {
            potentials.zeroDependentOnes();
            for (int order = basis.closedCount() - 1; order >= 0; order--) {
                potentials.hideSpeciesForcedBy(basis.closedRow(order));
            }
        }
        return new Equilibrium(basis.problem(), phaseMoles, fractions, potentials.values, potentials.unbounded);
    }

    /** Gives a row a potential, which falls on the balances that it is made of. */
    private void add(int row, double potential) {
        for (int l = 0; l < values.length; l++) {
            values[l] += potential * basis.weight(row, l);
        }
    }

    /** Of balances that depend on one another, the one stated last gets the potential 0, whichever row was closed. */
    private void zeroDependentOnes() {
        List<double[]> dependences = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            if (basis.component[i] < 0) {
                double[] dependence = new double[values.length];
                for (int l = 0; l < values.length; l++) {
                    dependence[l] = basis.weight(i, l);
                }
                dependences.add(dependence);
            }
        }
        for (int l = values.length - 1; l >= 0; l--) {
            double[] dependence = takeOneWith(l, dependences);
            if (dependence != null) {
                for (double[] other : dependences) {
                    Vectors.addMultiple(other, -other[l] / dependence[l], dependence, values.length);
                }
                Vectors.addMultiple(values, -values[l] / dependence[l], dependence, values.length);
                values[l] = 0;
            }
        }
    }

    private static double @Nullable [] takeOneWith(int balance, List<double[]> dependences) {
        for (int d = 0; d < dependences.size(); d++) {
            if (Math.abs(dependences.get(d)[balance]) > Tableau.CANCELLED_ENTRY) {
                return dependences.remove(d);
            }
        }
        return null;
    }

    /**
     * A row that forces species to zero has the potential −∞. Its total is zero, so it can be lowered at no cost to the
     * bound π·b, and it is lowered just until those species are out of sight.
     */
    private void hideSpeciesForcedBy(int row) {
        double lowest = 0;
        for (int j = 0; j < basis.species; j++) {
            if (basis.forcedBy(j) == row) {
                double logActivity = -basis.cost[j];
                for (int l = 0; l < values.length; l++) {
                    logActivity += values[l] * basis.system.coefficient(l, j);
                    unbounded[l] |= basis.involves(row, l);
                }
                lowest = Math.min(lowest, (OUT_OF_SIGHT - logActivity) / basis.nu[row][j]);
            }
        }
        add(row, lowest);
    }
}
