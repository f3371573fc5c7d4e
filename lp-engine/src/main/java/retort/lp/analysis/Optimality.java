package retort.lp.analysis;

import retort.lp.sparse.Program;
import retort.lp.sparse.SparseMatrix;
import retort.lp.sparse.Status;
import retort.lp.sparse.Vertex;

/**
 * The conditions for an optimum, measured from a program and an answer alone. Each violation is divided by 1 plus the sizes of
 * the terms that it was summed from, since rounding errors grow with those.
 */
public final class Optimality {
    /** A relative distance or reduced cost below this counts as zero when looking for ties. */
    private static final double TIE = 1e-9;

    private Optimality() {}

    /**
     * Moves the columns that are just outside a bound onto it. What that does to the rows then counts in the residual, so a
     * value of −1e-11 cannot meet a row through a coefficient of 1e12.
     */
    public static void roundIntoBounds(Program program, double[] value, double tolerance) {
        for (int j = 0; j < program.columns; j++) {
            double violation = outside(program, j, value[j]);
            if (violation > 0 && violation <= tolerance * (1 + Math.abs(value[j]))) {
                value[j] = value[j] < program.lower[j] ? program.lower[j] : program.upper[j];
            }
        }
    }

    /** Sets to 0 the duals and reduced costs that just have the wrong sign, for the same reason. */
    public static void roundToRightSigns(Vertex vertex, double tolerance) {
        for (int k = 0; k < vertex.status.length; k++) {
            double violation = Status.dualViolation(vertex.status[k], vertex.reducedCost[k]);
            if (violation > 0 && violation <= tolerance) {
                vertex.reducedCost[k] = 0;
            }
        }
    }

    /** The largest violation of a bound or a row by the columns' values, or mismatch with the rows' stated activities. */
    public static double primalResidual(Program program, double[] value) {
        return primalResidual(program, value, 1);
    }

    /** The same, with {@code floor} in place of the 1 that is added to the sizes. */
    static double primalResidual(Program program, double[] value, double floor) {
        double[] activity = new double[program.rows];
        double[] size = new double[program.rows];
        program.matrix.multiply(value, activity, size);
        double worst = 0;
        for (int j = 0; j < program.columns; j++) {
            worst = Math.max(worst, outside(program, j, value[j]) / (floor + Math.abs(value[j])));
        }
        for (int i = 0; i < program.rows; i++) {
            int logical = program.columns + i;
            double violation = Math.max(outside(program, logical, activity[i]), Math.abs(activity[i] - value[logical]));
            worst = Math.max(worst, relative(violation, floor + size[i]));
        }
        return worst;
    }

    private static double outside(Program program, int k, double value) {
        return Math.max(program.lower[k] - value, value - program.upper[k]);
    }

    /** The largest wrong sign in the duals y or in c − Aᵀy, or mismatch of the latter with the stated reduced costs. */
    public static double dualResidual(Program program, Vertex vertex) {
        return dualResidual(program, vertex, 1);
    }

    /** The same, with {@code floor} in place of the 1 that is added to the sizes. */
    static double dualResidual(Program program, Vertex vertex, double floor) {
        SparseMatrix matrix = program.matrix;
        double worst = 0;
        for (int j = 0; j < program.columns; j++) {
            double reducedCost = program.cost[j];
            double size = Math.abs(reducedCost);
            for (int p = matrix.start[j], end = matrix.start[j + 1]; p < end; p++) {
                double term = matrix.value[p] * vertex.reducedCost[program.columns + matrix.index[p]];
                reducedCost -= term;
                size += Math.abs(term);
            }
            double mismatch = Math.abs(reducedCost - vertex.reducedCost[j]);
            double violation = Math.max(mismatch, Status.dualViolation(vertex.status[j], reducedCost));
            worst = Math.max(worst, relative(violation, floor + size));
        }
        for (int k = program.columns; k < program.variables(); k++) {
            double dual = vertex.reducedCost[k];
            worst = Math.max(worst, Status.dualViolation(vertex.status[k], dual) / (floor + Math.abs(dual)));
        }
        return worst;
    }

    /** The difference between cᵀx and the dual objective, Σ dₖ·boundₖ over the nonbasic variables. */
    public static double gap(Program program, Vertex vertex) {
        double gap = 0;
        double size = 0;
        for (int k = 0; k < program.variables(); k++) {
            double primal = k < program.columns ? program.cost[k] * vertex.value[k] : 0;
            double dual = vertex.status[k] == Status.BASIC
                    ? 0
                    : vertex.reducedCost[k] * Status.value(vertex.status[k], program.lower[k], program.upper[k]);
            gap += primal - dual;
            size += Math.abs(primal) + Math.abs(dual);
        }
        return relative(Math.abs(gap), 1 + size);
    }

    /** Terms whose sizes overflow prove nothing, though any violation over them is 0. */
    private static double relative(double violation, double size) {
        return size < Double.POSITIVE_INFINITY ? violation / size : Double.POSITIVE_INFINITY;
    }

    /** Whether a basic variable is at a bound. */
    public static boolean isDegenerate(Program program, Vertex vertex) {
        double[] size = new double[program.rows];
        program.matrix.multiply(vertex.value, new double[program.rows], size);
        for (int k = 0; k < program.variables(); k++) {
            double scale = k < program.columns ? Math.abs(vertex.value[k]) : size[k - program.columns];
            if (vertex.status[k] == Status.BASIC && -outside(program, k, vertex.value[k]) <= TIE * (1 + scale)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a nonbasic variable that is not fixed has no reduced cost. */
    public static boolean isDualDegenerate(Program program, Vertex vertex) {
        double largestCost = 0;
        for (double cost : program.cost) {
            largestCost = Math.max(largestCost, Math.abs(cost));
        }
        for (int k = 0; k < program.variables(); k++) {
            double scale = Math.min(1, largestCost) + (k < program.columns ? Math.abs(program.cost[k]) : 0);
            boolean canMove = vertex.status[k] != Status.BASIC && vertex.status[k] != Status.FIXED;
            if (canMove && Math.abs(vertex.reducedCost[k]) <= TIE * scale) {
                return true;
            }
        }
        return false;
    }
}
