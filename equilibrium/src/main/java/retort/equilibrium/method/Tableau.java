package retort.equilibrium.method;

import java.util.Arrays;
import retort.equilibrium.ChemicalSystem;
import retort.equilibrium.EquilibriumProblem;

/**
 * The rows B⁻¹[P, I, F] that {@link Components} works on, where B holds the formulas of the components and F those of the
 * feeds. Zeros must stay exact, so an entry that cancels to rounding is set to zero.
 */
final class Tableau {
    /** What is left of an entry below this share of it is rounding, gathered over some tens of pivots. */
    static final double CANCELLED_ENTRY = 1e-11;

    /** Each row holds ν = B⁻¹P, then B⁻¹, then the formulas of the feeds. */
    final double[][] rows;

    /** The place in a row where the feeds begin. */
    final int firstFeed;

    private final int species;

    /** P. */
    private final double[][] stated;

    Tableau(ChemicalSystem system) {
        int balances = system.balances().size();
        species = system.speciesCount();
        firstFeed = species + balances;
        rows = new double[balances][firstFeed];
        stated = new double[balances][species];
        for (int i = 0; i < balances; i++) {
            for (int j = 0; j < species; j++) {
                stated[i][j] = system.coefficient(i, j);
            }
        }
    }

    /** Makes room for another number of feeds. */
    void resize(int feeds) {
        Arrays.setAll(rows, i -> Arrays.copyOf(rows[i], firstFeed + feeds));
    }

    /** How many times a stated balance is part of a row: an entry of B⁻¹. */
    double weight(int row, int balance) {
        return rows[row][species + balance];
    }

    /** Goes back to the balances as they are stated. */
    void restate(EquilibriumProblem problem) {
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            System.arraycopy(stated[i], 0, row, 0, species);
            Arrays.fill(row, species, firstFeed, 0);
            row[species + i] = 1;
            for (int f = 0; f < problem.feedCount(); f++) {
                row[firstFeed + f] = problem.feedFormula(f, i);
            }
        }
    }

    /** Writes the feeds of another problem in terms of the present components. */
    void rewriteFeeds(EquilibriumProblem problem) {
        for (double[] row : rows) {
            for (int f = 0; f < problem.feedCount(); f++) {
                double sum = 0;
                double gross = 0;
                for (int l = 0; l < rows.length; l++) {
                    double term = row[species + l] * problem.feedFormula(f, l);
                    sum += term;
                    gross += Math.abs(term);
                }
                row[firstFeed + f] = Math.abs(sum) > CANCELLED_ENTRY * gross ? sum : 0;
            }
        }
    }

    /** Rewrites the stated balances afresh for the component of each row, which is −1 for a row that has none. */
    void rebuild(EquilibriumProblem problem, int[] component) {
        restate(problem);
        for (int i = 0; i < rows.length; i++) {
            int j = component[i];
            if (j < 0) {
                continue;
            }
            int best = i;
            for (int l = i + 1; l < rows.length; l++) {
                if (component[l] >= 0 && Math.abs(rows[l][j]) > Math.abs(rows[best][j])) {
                    best = l;
                }
            }
            double[] swapped = rows[best];
            rows[best] = rows[i];
            rows[i] = swapped;
            eliminate(i, j);
        }
    }

    /** Gives species j the entry 1 in one row, and 0 in all others. */
    void eliminate(int row, int j) {
        double[] pivotRow = rows[row];
        double pivot = pivotRow[j];
        if (pivot != 1) {
            for (int p = 0; p < pivotRow.length; p++) {
                pivotRow[p] /= pivot;
            }
        }
        for (int i = 0; i < rows.length; i++) {
            if (i != row) {
                subtractMultiple(rows[i], rows[i][j], pivotRow);
            }
        }
    }

    /** y −= a·x, with what cancels set to zero. */
    static void subtractMultiple(double[] y, double a, double[] x) {
        if (a == 0) {
            return;
        }
        for (int p = 0; p < y.length; p++) {
            double entry = y[p] - a * x[p];
            y[p] = Math.abs(entry) > CANCELLED_ENTRY * Math.abs(y[p]) ? entry : 0;
        }
    }
}
