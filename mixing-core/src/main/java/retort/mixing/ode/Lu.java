package retort.mixing.ode;

/** Solves linear systems by Gaussian elimination, on storage that is reused. It serves one thread. */
public abstract sealed class Lu permits DenseLu, SparseLu {
    /** Up to this order, looking for zeros costs more than it saves. */
    private static final int LARGEST_DENSE = 64;

    /** Relative to what was subtracted from it, a pivot this small has two digits left. */
    private static final double LEAST_PIVOT = 1e-14;

    final int size;
    final double[] matrix;

    Lu(int size) {
        this.size = size;
        matrix = new double[size * size];
    }

    /** Returns the solver that suits the Jacobians of mechanisms of this order. */
    public static Lu of(int size) {
        return size <= LARGEST_DENSE ? new DenseLu(size) : new SparseLu(size);
    }

    /** The row-major storage to fill before {@link #factor}, which overwrites it. */
    public final double[] matrix() {
        return matrix;
    }

    /** Factors the matrix in place, and says whether it is regular and finite. */
    public abstract boolean factor();

    /** Replaces the right-hand side by the solution. */
    public abstract void solve(double[] x);

    /** Tells whether a pivot of the last factors is the difference of numbers so large that it is mostly rounding. */
    public final boolean lostAPivot() {
        for (int k = 1; k < size; k++) {
            double subtracted = 0;
            for (int j = 0; j < k; j++) {
                subtracted += Math.abs(factorAt(k, j) * factorAt(j, k));
            }
            if (Math.abs(factorAt(k, k)) < LEAST_PIVOT * subtracted) {
                return true;
            }
        }
        return false;
    }

    /** Returns an entry of L or U, with rows and columns counted in the order of their pivots. */
    abstract double factorAt(int row, int column);
}
