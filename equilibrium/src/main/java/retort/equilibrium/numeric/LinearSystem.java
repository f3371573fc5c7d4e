package retort.equilibrium.numeric;

/** Small dense equations, solved in place by Gaussian elimination: a library's allocations would cost more than it. */
public final class LinearSystem {
    /** The coefficients, with the right-hand side in the column after the last unknown. */
    public final double[][] rows;

    public final double[] solution;

    public LinearSystem(int capacity) {
        rows = new double[capacity][capacity + 1];
        solution = new double[capacity];
    }

    /** Solves the first n equations, and says whether the solution is finite. */
    public boolean solve(int n) {
        for (int p = 0; p < n; p++) {
            int best = p;
            for (int i = p + 1; i < n; i++) {
                if (Math.abs(rows[i][p]) > Math.abs(rows[best][p])) {
                    best = i;
                }
            }
            double[] pivotRow = rows[best];
            rows[best] = rows[p];
            rows[p] = pivotRow;
            double reciprocal = 1 / pivotRow[p];
            for (int i = p + 1; i < n; i++) {
                double[] row = rows[i];
                double factor = row[p] * reciprocal;
                for (int l = p + 1; l <= n; l++) {
                    row[l] -= factor * pivotRow[l];
                }
            }
        }
        for (int p = n - 1; p >= 0; p--) {
            double[] row = rows[p];
            double rest = row[n];
            for (int l = p + 1; l < n; l++) {
                rest -= row[l] * solution[l];
            }
            solution[p] = rest / row[p];
            if (!Double.isFinite(solution[p])) {
                return false;
            }
        }
        return true;
    }
}
