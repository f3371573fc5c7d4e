package retort.lp.analysis;

import retort.lp.sparse.Program;
import retort.lp.sparse.SparseMatrix;

/** The check of a proof of unboundedness, from a program and the ray alone. */
public final class Rays {
    /** A slope below this share of the sizes of its terms may be a rounded zero. */
    private static final double ROUNDING = 1e-13;

    private Rays() {}

    /** Whether the objective falls along a direction of the columns, and no column or row moves toward a bound. */
    public static boolean isImproving(Program program, double[] ray, double tolerance) {
        double slope = 0;
        double slopeSize = 0;
        for (int j = 0; j < program.columns; j++) {
            if (ray[j] != 0 && meetsBound(program, j, ray[j])) {
                return false;
            }
            slope += program.cost[j] * ray[j];
            slopeSize += Math.abs(program.cost[j] * ray[j]);
        }
        return slope < -ROUNDING * slopeSize && Sums.keepsDigits(slopeSize) && leavesRowsOpen(program, ray, tolerance);
    }

    private static boolean leavesRowsOpen(Program program, double[] ray, double tolerance) {
        SparseMatrix matrix = program.matrix;
        double[] rate = new double[program.rows];
        double[] size = new double[program.rows];
        matrix.multiply(ray, rate, size);
        for (int j = 0; j < program.columns; j++) {
            for (int p = matrix.start[j]; ray[j] != 0 && p < matrix.start[j + 1]; p++) {
                int i = matrix.index[p];
                boolean moves = Math.abs(rate[i]) > tolerance * size[i];
                if (!Sums.keepsDigits(size[i]) || (moves && meetsBound(program, program.columns + i, rate[i]))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean meetsBound(Program program, int k, double rate) {
        return Double.isFinite(rate > 0 ? program.upper[k] : program.lower[k]);
    }
}
