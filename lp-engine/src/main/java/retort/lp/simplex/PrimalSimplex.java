package retort.lp.simplex;

import retort.lp.sparse.Status;

/**
 * The primal simplex method: from a feasible basis it removes the violations of the reduced costs, shifting bounds where it
 * must. It finishes after the dual method's perturbation, restarts after a change of costs, and finds rays. Pricing is Devex,
 * and the ratio test has two passes. Source: Harris 1973.
 */
final class PrimalSimplex extends Method {
    /** Relative to 1 plus the size of a scaled bound. */
    private static final double PERTURBATION = 1e-6;

    /** Devex starts afresh once a squared length is overestimated by this factor. */
    private static final double DRIFT = 9;

    /** The variables over which Devex measures the length of an edge: those that were nonbasic when it started. */
    private final boolean[] reference;

    /** The variable that can move without limit. */
    int unlimited;

    PrimalSimplex(Iterate iterate, PivotRow row) {
        super(iterate, row, iterate.variables);
        reference = new boolean[iterate.variables];
    }

    /** Reaches a basis that is optimal for the working bounds, or a ray. */
    Outcome run(Budget budget, Tolerances tolerances) {
        tolerance = tolerances.tight();
        lastPivot = tolerances.pivot();
        resetReference();
        return iterate(budget, Outcome.UNBOUNDED);
    }

    private void resetReference() {
        pricing.resetWeights();
        for (int k = 0; k < reference.length; k++) {
            reference[k] = iterate.status[k] != Status.BASIC;
        }
    }

    @Override
    void perturb() {
        for (int position = 0; position < iterate.rows; position++) {
            double lower = iterate.basicLower[position];
            double upper = iterate.basicUpper[position];
            double size = PERTURBATION * iterate.jitter();
            setBounds(position, lower - size * (1 + Math.abs(lower)), upper + size * (1 + Math.abs(upper)));
        }
    }

    private void setBounds(int position, double lower, double upper) {
        iterate.basicLower[position] = lower;
        iterate.basicUpper[position] = upper;
        iterate.lower[iterate.basic[position]] = lower;
        iterate.upper[iterate.basic[position]] = upper;
    }

    private void widenToValue(int position) {
        double value = iterate.basicValue[position];
        setBounds(
                position, Math.min(value, iterate.basicLower[position]), Math.max(value, iterate.basicUpper[position]));
    }

    @Override
    void recompute() {
        iterate.computeValues();
        for (int position = 0; position < iterate.rows; position++) {
            if (iterate.primalViolation(position) > tolerance) {
                widenToValue(position);
            }
        }
        iterate.computeReducedCosts();
        for (int k = 0; k < iterate.variables; k++) {
            price(k);
        }
    }

    private void price(int k) {
        pricing.set(k, iterate.dualViolation(k), tolerance);
    }

    @Override
    Step step(int entering) {
        iterate.factors.solveEntering(entering, column);
        double sign = iterate.reducedCost[entering] < 0 ? 1 : -1;
        double span = iterate.upper[entering] - iterate.lower[entering];
        int position = ratioTest(sign, span, leastPivot());
        if (position < 0 && span < Double.POSITIVE_INFINITY) {
            move(iterate.flip(entering));
            price(entering);
            return Step.MOVED;
        }
        if (position < 0) {
            if (!isFresh()) {
                return Step.DOUBT;
            }
            position = ratioTest(sign, span, lastPivot * Math.sqrt(1 + column.squaredNorm()));
            if (position < 0) {
                unlimited = entering;
                return Step.UNLIMITED;
            }
        }
        double pivot = column.value[position];
        if (Math.abs(pivot) < SAFE_PIVOT && pricing.postpone(entering)) {
            return Step.RETRY;
        }
        iterate.factors.solveLeaving(position, rho);
        row.compute(rho);
        if (!isReliable(pivot, row.alphaOf(entering))) {
            return reject(entering);
        }
        int leaving = iterate.basic[position];
        boolean toUpper = sign * pivot < 0;
        if (room(position, sign * pivot) < 0) {
            // The tolerance let this variable pass its bound. A step backward would undo progress,
            // so the bound gives way.
            widenToValue(position);
        }
        double bound = toUpper ? iterate.basicUpper[position] : iterate.basicLower[position];
        if (iterate.trueLower[leaving] == iterate.trueUpper[leaving]) {
            setBounds(position, bound, bound);
        }
        double primalStep = (iterate.basicValue[position] - bound) / pivot;
        move(primalStep);
        updateWeights(entering, position);
        exchange(
                position,
                entering,
                iterate.value[entering] + primalStep,
                toUpper,
                iterate.reducedCost[entering] / pivot);
        for (int k = 0; k < row.count; k++) {
            price(row.variable[k]);
        }
        price(leaving);
        return Math.abs(primalStep) > LEAST_STEP ? Step.MOVED : Step.STALLED;
    }

    /** The position of the largest pivot among those that block within the tolerance, or −1 if none does within the span. */
    private int ratioTest(double sign, double span, double leastPivot) {
        double bound = span;
        for (int k = 0; k < column.count; k++) {
            int position = column.index[k];
            double fall = sign * column.value[position];
            double size = Math.abs(fall);
            if (size > leastPivot && room(position, fall) + tolerance < bound * size) {
                bound = (room(position, fall) + tolerance) / size;
            }
        }
        if (bound == span) {
            return -1;
        }
        int best = -1;
        double largest = leastPivot;
        for (int k = 0; k < column.count; k++) {
            int position = column.index[k];
            double fall = sign * column.value[position];
            if (Math.abs(fall) > largest && room(position, fall) / Math.abs(fall) <= bound) {
                largest = Math.abs(fall);
                best = position;
            }
        }
        return best;
    }

    /** The distance to the bound that a basic variable moves toward, when it falls at this rate. */
    private double room(int position, double fall) {
        return fall > 0
                ? iterate.basicValue[position] - iterate.basicLower[position]
                : iterate.basicUpper[position] - iterate.basicValue[position];
    }

    private void move(double step) {
        for (int k = 0; k < column.count; k++) {
            iterate.basicValue[column.index[k]] -= step * column.value[column.index[k]];
        }
    }

    private void updateWeights(int entering, int position) {
        double[] weight = pricing.weight;
        double exact = reference[entering] ? 1 : 0;
        for (int k = 0; k < column.count; k++) {
            if (reference[iterate.basic[column.index[k]]]) {
                exact += column.value[column.index[k]] * column.value[column.index[k]];
            }
        }
        if (weight[entering] > DRIFT * Math.max(1, exact)) {
            resetReference();
            return;
        }
        double pivotWeight = exact / (column.value[position] * column.value[position]);
        for (int k = 0; k < row.count; k++) {
            double through = pivotWeight * row.alpha[k] * row.alpha[k];
            if (through > weight[row.variable[k]]) {
                weight[row.variable[k]] = through;
            }
        }
        weight[iterate.basic[position]] = Math.max(1, pivotWeight);
    }
}
