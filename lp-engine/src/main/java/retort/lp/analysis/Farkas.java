package retort.lp.analysis;

import org.jspecify.annotations.Nullable;
import retort.lp.sparse.Program;
import retort.lp.sparse.SparseMatrix;

/**
 * A proof of infeasibility, checked from a program and the rows' multipliers y alone. With w = (−Aᵀy, y), every solution of
 * Ax − r = 0 has wᵀ(x, r) = 0. The proof holds if the bounds force that sum above 0: the lower bound where wₖ is positive, and
 * the upper bound where it is negative. Source: Farkas 1902.
 */
public final class Farkas {
    /** A sum below this share of the sizes of its terms may be a rounded zero. */
    private static final double ROUNDING = 1e-14;

    /** A column's weight below this share of its terms has cancelled, as far as the multipliers' own errors let one tell. */
    private static final double CANCELLED = 1e-11;

    /** The weight wₖ of each variable. */
    public final double[] weight;

    private Farkas(double[] weight) {
        this.weight = weight;
    }

    /**
     * The proof that these multipliers give, or null if they give none.
     *
     * @param tolerance the share of its terms that may be left of a column's weight on a side where it has no bound
     */
    public static @Nullable Farkas check(Program program, double[] multiplier, double tolerance) {
        SparseMatrix matrix = program.matrix;
        double[] weight = new double[program.variables()];
        System.arraycopy(multiplier, 0, weight, program.columns, program.rows);
        double least = 0;
        double leastSize = 0;
        for (int k = 0; k < weight.length; k++) {
            double size = 0;
            boolean hasTerms = false;
            if (k < program.columns) {
                for (int p = matrix.start[k]; p < matrix.start[k + 1]; p++) {
                    double term = multiplier[matrix.index[p]] * matrix.value[p];
                    weight[k] -= term;
                    size += Math.abs(term);
                    hasTerms |= multiplier[matrix.index[p]] != 0;
                }
            }
            if (hasTerms && !Sums.keepsDigits(size)) {
                return null;
            }
            double bound = weight[k] > 0 ? program.lower[k] : program.upper[k];
            if (Math.abs(weight[k]) <= (Double.isFinite(bound) ? CANCELLED : tolerance) * size) {
                weight[k] = 0;
            } else {
                least += weight[k] * bound;
                leastSize += Math.abs(weight[k] * bound);
            }
        }
        return least > ROUNDING * leastSize && Sums.keepsDigits(leastSize) ? new Farkas(weight) : null;
    }
}
