package retort.lp.simplex;

import java.util.Arrays;
import retort.lp.lu.BasisFactors;
import retort.lp.sparse.IndexedVector;
import retort.lp.sparse.Program;
import retort.lp.sparse.SparseMatrix;
import retort.lp.sparse.Status;

/**
 * The basis that the dual and the primal method work on, with its values x_B = −B⁻¹N·x_N and its reduced costs
 * d = c − [A −I]ᵀB⁻ᵀc_B, in scaled units. Both methods may shift the working costs and bounds away from the true ones.
 */
final class Iterate {
    final int rows;
    final int variables;
    final SparseMatrix matrix;
    final BasisFactors factors;

    final double[] trueCost;
    final double[] trueLower;
    final double[] trueUpper;
    final double[] cost;
    final double[] lower;
    final double[] upper;

    final byte[] status;

    /** The way each variable may move: 1 from its lower bound, −1 from its upper bound, and otherwise 0. */
    final double[] direction;

    /** The value of each nonbasic variable, and 0 for a basic one. */
    final double[] value;

    final double[] reducedCost;

    /** For each position in the basis: its variable, and that variable's value and working bounds. */
    final int[] basic;

    final double[] basicValue;
    final double[] basicLower;
    final double[] basicUpper;

    /** How many variables have the status {@link Status#FREE}. */
    int freeCount;

    private final IndexedVector solved;
    private final double[] dense;
    private boolean factorized;
    private long seed = 1;

    Iterate(Program program, Scaling scaling) {
        matrix = scaling.matrix;
        rows = program.rows;
        variables = program.variables();
        factors = new BasisFactors(matrix);
        trueCost = new double[variables];
        trueLower = new double[variables];
        trueUpper = new double[variables];
        for (int j = 0; j < program.columns; j++) {
            trueCost[j] = program.cost[j] * scaling.unit[j] / scaling.objectiveUnit;
        }
        for (int k = 0; k < variables; k++) {
            trueLower[k] = program.lower[k] / scaling.unit[k];
            trueUpper[k] = program.upper[k] / scaling.unit[k];
        }
        cost = trueCost.clone();
        lower = trueLower.clone();
        upper = trueUpper.clone();
        status = new byte[variables];
        direction = new double[variables];
        value = new double[variables];
        reducedCost = new double[variables];
        basic = new int[rows];
        basicValue = new double[rows];
        basicLower = new double[rows];
        basicUpper = new double[rows];
        solved = new IndexedVector(rows);
        dense = new double[rows];
    }

    /** Adopts statuses as far as they make a basis: surplus basic variables go to a bound, and logicals fill any gap. */
    void setBasis(byte[] start) {
        int count = 0;
        for (int k = 0; k < variables; k++) {
            if (start[k] == Status.BASIC && count < rows) {
                basic[count++] = k;
                setStatus(k, Status.BASIC);
            } else {
                setNonbasic(k, start[k] == Status.AT_UPPER);
            }
        }
        for (int k = variables - 1; count < rows; k--) {
            if (status[k] != Status.BASIC) {
                basic[count++] = k;
                setStatus(k, Status.BASIC);
            }
        }
        factorized = false;
    }

    /** Puts a variable at a working bound, on the preferred side if it has a choice. */
    void setNonbasic(int k, boolean preferUpper) {
        setStatus(k, Status.nonbasic(lower[k], upper[k], preferUpper));
    }

    private void setStatus(int k, byte next) {
        freeCount += (next == Status.FREE ? 1 : 0) - (status[k] == Status.FREE ? 1 : 0);
        status[k] = next;
        direction[k] = next == Status.AT_LOWER ? 1 : next == Status.AT_UPPER ? -1 : 0;
        value[k] = next == Status.BASIC ? 0 : Status.value(next, lower[k], upper[k]);
    }

    /** Moves a nonbasic variable to its other bound, and returns the change in its value. Basic values are not updated. */
    double flip(int k) {
        double before = value[k];
        setStatus(k, status[k] == Status.AT_LOWER ? Status.AT_UPPER : Status.AT_LOWER);
        return value[k] - before;
    }

    boolean isBoxed(int k) {
        return upper[k] - lower[k] < Double.POSITIVE_INFINITY;
    }

    /** Whether a variable could enter the basis. */
    boolean canMove(int k) {
        return status[k] != Status.BASIC && status[k] != Status.FIXED;
    }

    double dualViolation(int k) {
        return Status.dualViolation(status[k], reducedCost[k]);
    }

    /** How far the basic variable at a position is outside its bounds, or minus its distance from the nearer. */
    double primalViolation(int position) {
        double below = basicLower[position] - basicValue[position];
        double above = basicValue[position] - basicUpper[position];
        return below > above ? below : above;
    }

    void restoreCosts() {
        System.arraycopy(trueCost, 0, cost, 0, variables);
    }

    void restoreBounds() {
        System.arraycopy(trueLower, 0, lower, 0, variables);
        System.arraycopy(trueUpper, 0, upper, 0, variables);
        for (int k = 0; k < variables; k++) {
            if (status[k] != Status.BASIC) {
                setNonbasic(k, status[k] == Status.FIXED ? reducedCost[k] < 0 : status[k] == Status.AT_UPPER);
            }
        }
    }

    /**
     * Factorizes the basis, unless that was the last thing done to it.
     *
     * @return false if it was singular, and has been changed
     */
    boolean factorize() {
        if (factorized && factors.updates() == 0) {
            return true;
        }
        factorized = true;
        if (factors.factorize(basic)) {
            return true;
        }
        factors.preferStability();
        for (int k = 0; k < variables; k++) {
            if (status[k] == Status.BASIC) {
                setNonbasic(k, Math.abs(upper[k]) < Math.abs(lower[k]));
            }
        }
        for (int k : basic) {
            setStatus(k, Status.BASIC);
        }
        return false;
    }

    void computeValues() {
        for (int position = 0; position < rows; position++) {
            basicValue[position] = 0;
            basicLower[position] = lower[basic[position]];
            basicUpper[position] = upper[basic[position]];
        }
        correctValues();
    }

    /** Adds to the basic values what makes the rows hold. A second call is a step of iterative refinement. */
    void correctValues() {
        Arrays.fill(dense, 0);
        for (int k = 0; k < variables; k++) {
            if (value[k] != 0) {
                matrix.addTo(dense, k, -value[k]);
            }
        }
        for (int position = 0; position < rows; position++) {
            if (basicValue[position] != 0) {
                matrix.addTo(dense, basic[position], -basicValue[position]);
            }
        }
        solved.set(dense);
        factors.solve(solved, solved);
        for (int position = 0; position < rows; position++) {
            basicValue[position] += solved.value[position];
        }
    }

    void computeReducedCosts() {
        for (int position = 0; position < rows; position++) {
            dense[position] = cost[basic[position]];
        }
        solved.set(dense);
        factors.solveTransposed(solved);
        for (int k = 0; k < variables; k++) {
            reducedCost[k] = status[k] == Status.BASIC ? 0 : cost[k] - matrix.dot(k, solved.value);
        }
    }

    /** Exchanges a position's variable for the entering one. The factors must have solved for both, and values be updated. */
    void exchange(int position, int entering, double enteringValue, boolean leavesAtUpper, double pivot) {
        factors.update(position, pivot);
        setNonbasic(basic[position], leavesAtUpper);
        setStatus(entering, Status.BASIC);
        reducedCost[entering] = 0;
        basic[position] = entering;
        basicValue[position] = enteringValue;
        basicLower[position] = lower[entering];
        basicUpper[position] = upper[entering];
    }

    /** The value of every variable. */
    double[] point() {
        double[] point = value.clone();
        for (int position = 0; position < rows; position++) {
            point[basic[position]] = basicValue[position];
        }
        return point;
    }

    /** A number from 1 to 2, for perturbations. The sequence is the same in every solve, and so is the answer. */
    double jitter() {
        seed = seed * 6364136223846793005L + 1442695040888963407L;
        return 1 + (seed >>> 11) * 0x1p-53;
    }
}
