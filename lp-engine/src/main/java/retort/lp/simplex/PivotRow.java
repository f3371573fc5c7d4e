package retort.lp.simplex;

import java.util.Arrays;
import retort.lp.sparse.IndexedVector;
import retort.lp.sparse.SparseMatrix;

/**
 * A row α = ρᵀ[A −I] of the tableau, over the variables that could enter, where ρ is a row of B⁻¹. It is summed from a copy of
 * the matrix by rows that holds just those variables, so its cost follows the nonzeros of ρ.
 */
final class PivotRow {
    /** With more terms than this share of the variables, scanning all the sums is faster than listing those that change. */
    private static final double DENSE = 0.3;

    /** The nonzeros: {@code alpha[k]} belongs to {@code variable[k]}. */
    final int[] variable;

    final double[] alpha;
    int count;

    private final Iterate iterate;
    private final SparseMatrix matrix;
    private final int[] start;
    private final int[] end;
    private final int[] index;
    private final double[] entry;
    private final double[] sum;

    PivotRow(Iterate iterate) {
        this.iterate = iterate;
        matrix = iterate.matrix;
        variable = new int[iterate.variables + 1];
        alpha = new double[iterate.variables + 1];
        sum = new double[iterate.variables];
        start = new int[matrix.rows + 1];
        end = new int[matrix.rows];
        index = new int[matrix.nonzeros()];
        entry = new double[index.length];
        for (int p = 0; p < index.length; p++) {
            start[matrix.index[p] + 1]++;
        }
        for (int i = 0; i < matrix.rows; i++) {
            start[i + 1] += start[i];
        }
    }

    /** Fills the copy afresh from the iterate's statuses. */
    void reset() {
        System.arraycopy(start, 0, end, 0, end.length);
        for (int k = 0; k < iterate.variables; k++) {
            include(k);
        }
    }

    /** Follows an exchange that the iterate has made. */
    void exchange(int entered, int left) {
        for (int p = matrix.start[entered], stop = matrix.start[entered + 1]; p < stop; p++) {
            int i = matrix.index[p];
            int last = --end[i];
            int q = last;
            while (index[q] != entered) {
                q--;
            }
            index[q] = index[last];
            entry[q] = entry[last];
        }
        include(left);
    }

    private void include(int k) {
        if (iterate.canMove(k)) {
            for (int p = matrix.start[k], stop = matrix.start[k + 1]; p < stop; p++) {
                int q = end[matrix.index[p]]++;
                index[q] = k;
                entry[q] = matrix.value[p];
            }
        }
    }

    void compute(IndexedVector rho) {
        double limit = DENSE * iterate.variables;
        int terms = 0;
        for (int k = 0; k < rho.count && terms < limit; k++) {
            terms += end[rho.index[k]] - start[rho.index[k]];
        }
        if (terms < limit) {
            computeSparse(rho);
        } else {
            computeDense(rho);
        }
    }

    /** Lists a variable for each term. The first visit to a variable then takes its sum, and leaves 0 for the others. */
    private void computeSparse(IndexedVector rho) {
        int terms = 0;
        for (int k = 0; k < rho.count; k++) {
            int i = rho.index[k];
            double multiple = rho.value[i];
            for (int p = start[i], stop = end[i]; p < stop; p++) {
                sum[index[p]] += multiple * entry[p];
                variable[terms++] = index[p];
            }
        }
        int size = 0;
        for (int k = 0; k < terms; k++) {
            int j = variable[k];
            double value = sum[j];
            sum[j] = 0;
            variable[size] = j;
            alpha[size] = value;
            size += IndexedVector.significant(value);
        }
        count = size;
    }

    private void computeDense(IndexedVector rho) {
        for (int k = 0; k < rho.count; k++) {
            int i = rho.index[k];
            double multiple = rho.value[i];
            for (int p = start[i], stop = end[i]; p < stop; p++) {
                sum[index[p]] += multiple * entry[p];
            }
        }
        int size = 0;
        for (int j = 0; j < sum.length; j++) {
            variable[size] = j;
            alpha[size] = sum[j];
            size += IndexedVector.significant(sum[j]);
        }
        Arrays.fill(sum, 0);
        count = size;
    }

    /** The entry of one variable. */
    double alphaOf(int j) {
        for (int k = 0; k < count; k++) {
            if (variable[k] == j) {
                return alpha[k];
            }
        }
        return 0;
    }

    /** d ← d − step·α. */
    void updateReducedCosts(double step) {
        double[] reducedCost = iterate.reducedCost;
        for (int k = 0; k < count; k++) {
            reducedCost[variable[k]] -= step * alpha[k];
        }
    }
}
