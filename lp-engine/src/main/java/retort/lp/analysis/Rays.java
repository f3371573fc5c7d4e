package retort.lp.analysis;

import retort.lp.sparse.Program;

/** The check of a proof of unboundedness, from a program and the ray alone. */
public final class Rays {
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
        double[] rate = new double[program.rows];
        double[] size = new double[program.rows];
        program.matrix.multiply(ray, rate, size);
        for (int i = 0; i < program.rows; i++) {
            if (Math.abs(rate[i]) > tolerance * size[i] && meetsBound(program, program.columns + i, rate[i])) {
                return false;
            }
        }
        return slope < -1e-13 * slopeSize;
    }

    private static boolean meetsBound(Program program, int k, double rate) {
        return Double.isFinite(rate > 0 ? program.upper[k] : program.lower[k]);
    }
}
