package retort.lp.sparse;

/**
 * Minimize cᵀx subject to Ax − r = 0 and bounds on x and r. Variables 0 to n − 1 are the columns x, and variable n + i is
 * the activity rᵢ of row i, its logical variable. The reduced cost of a logical is then the dual of its row.
 */
public final class Program {
    public final SparseMatrix matrix;
    public final int rows;
    public final int columns;

    /** One for each column. */
    public final double[] cost;

    /** One for each variable. */
    public final double[] lower;

    /** One for each variable. */
    public final double[] upper;

    public Program(SparseMatrix matrix, double[] cost, double[] lower, double[] upper) {
        this.matrix = matrix;
        this.rows = matrix.rows;
        this.columns = matrix.columns;
        this.cost = cost;
        this.lower = lower;
        this.upper = upper;
    }

    public int variables() {
        return columns + rows;
    }

    /** cᵀx, for values of at least the columns. */
    public double objective(double[] value) {
        double sum = 0;
        for (int j = 0; j < columns; j++) {
            sum += cost[j] * value[j];
        }
        return sum;
    }
}
