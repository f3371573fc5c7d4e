package retort.lp.simplex;

import retort.lp.sparse.IndexedVector;
import retort.lp.sparse.SparseMatrix;
import retort.lp.sparse.Status;

/**
 * The dual simplex method: it keeps the reduced costs feasible, shifting costs where it must, and removes the violations of
 * bounds. The leaving variable is chosen by steepest edge, with weights ‖eᵢᵀB⁻¹‖². Source: Forrest and Goldfarb 1992;
 * Koberstein 2005.
 */
final class DualSimplex extends Method {
    /** Relative to 1 plus the size of a scaled cost. */
    private static final double PERTURBATION = 2e-6;

    private static final double LEAST_WEIGHT = 1e-4;

    /** The first phase's bound on a free variable. It is wide, so that free variables enter early and stay. */
    private static final double FREE_BOX = 1000;

    /** A violation below this share of the terms that it was summed from may be nothing but their rounding. */
    private static final double ROUNDING = 1e-13;

    private final DualRatioTest ratioTest;

    /** B⁻¹ρ, for the weights. */
    private final IndexedVector tau;

    /** The change in the basic values that the bound flips cause. */
    private final IndexedVector flipEffect;

    /** A violation up to this is accepted where no pivot can remove it. */
    private double excusable;

    private boolean firstPhase;

    /** The position whose row proved the program infeasible. */
    int blocked;

    DualSimplex(Iterate iterate, PivotRow row) {
        super(iterate, row, iterate.rows);
        ratioTest = new DualRatioTest(iterate, row);
        tau = new IndexedVector(iterate.rows);
        flipEffect = new IndexedVector(iterate.rows);
    }

    /**
     * Reaches a feasible basis that is optimal for the working costs, or shows that there is none.
     *
     * @param farFromOptimal whether a long run is expected, for which a perturbation and a first phase are worth their cost
     */
    Outcome run(Budget budget, Tolerances tolerances, boolean farFromOptimal) {
        tolerance = farFromOptimal ? tolerances.loose() : tolerances.tight();
        excusable = tolerances.loose();
        lastPivot = tolerances.pivot();
        if (farFromOptimal) {
            perturb();
            if (needsFirstPhase()) {
                Outcome outcome = runFirstPhase(budget);
                if (outcome == Outcome.OUT_OF_BUDGET) {
                    return outcome;
                }
            }
        }
        return iterate(budget, Outcome.INFEASIBLE);
    }

    private boolean needsFirstPhase() {
        for (int k = 0; k < iterate.variables; k++) {
            if (iterate.dualViolation(k) > tolerance && !iterate.isBoxed(k)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Minimizes the sum of the reduced costs' violations, by solving with every finite bound put at 0 and every infinite one at
     * ±1. Any violation that is left gets shifted away by the second phase, and the primal method then finds the ray.
     */
    private Outcome runFirstPhase(Budget budget) {
        for (int k = 0; k < iterate.variables; k++) {
            boolean noLower = iterate.lower[k] == Double.NEGATIVE_INFINITY;
            boolean noUpper = iterate.upper[k] == Double.POSITIVE_INFINITY;
            double box = noLower && noUpper ? FREE_BOX : 1;
            iterate.lower[k] = noLower ? -box : 0;
            iterate.upper[k] = noUpper ? box : 0;
            if (iterate.status[k] != Status.BASIC) {
                iterate.setNonbasic(k, iterate.reducedCost[k] < 0);
            }
        }
        firstPhase = true;
        Outcome outcome = iterate(budget, Outcome.STUCK);
        firstPhase = false;
        iterate.restoreBounds();
        return outcome;
    }

    @Override
    void perturb() {
        for (int k = 0; k < iterate.variables; k++) {
            if (iterate.direction[k] != 0) {
                double size = PERTURBATION * (1 + Math.abs(iterate.cost[k])) * iterate.jitter();
                shiftCost(k, iterate.direction[k] * size);
            }
        }
    }

    private void shiftCost(int k, double shift) {
        iterate.cost[k] += shift;
        iterate.reducedCost[k] += shift;
    }

    @Override
    void recompute() {
        iterate.computeReducedCosts();
        for (int k = 0; k < iterate.variables; k++) {
            if (iterate.dualViolation(k) > tolerance) {
                if (iterate.isBoxed(k)) {
                    iterate.flip(k);
                } else {
                    shiftCost(k, iterate.direction[k] * PERTURBATION * iterate.jitter() - iterate.reducedCost[k]);
                }
            }
        }
        iterate.computeValues();
        for (int position = 0; position < iterate.rows; position++) {
            price(position);
        }
    }

    private void price(int position) {
        pricing.set(position, iterate.primalViolation(position), tolerance);
    }

    @Override
    Step step(int position) {
        iterate.factors.solveLeaving(position, rho);
        double assumed = pricing.weight[position];
        pricing.weight[position] = Math.max(LEAST_WEIGHT, rho.squaredNorm());
        if (assumed < 0.25 * pricing.weight[position]) {
            // It was chosen on a weight that was far too low, as those of a warm start can be.
            return Step.RETRY;
        }
        boolean toUpper = iterate.basicValue[position] > iterate.basicUpper[position];
        double bound = toUpper ? iterate.basicUpper[position] : iterate.basicLower[position];
        double excess = iterate.basicValue[position] - bound;
        row.compute(rho);
        int entering = ratioTest.choose(excess, leastPivot(), tolerance);
        if (entering < 0) {
            if (!isFresh()) {
                return Step.DOUBT;
            }
            if (Math.abs(excess) <= Math.max(excusable, ROUNDING * sizeOfTerms())) {
                return excuse(position);
            }
            entering = ratioTest.choose(excess, lastPivot * Math.sqrt(pricing.weight[position]), tolerance);
            if (entering < 0) {
                blocked = position;
                return Step.UNLIMITED;
            }
        }
        if (Math.abs(ratioTest.alpha) < SAFE_PIVOT && pricing.postpone(position)) {
            return Step.RETRY;
        }
        iterate.factors.solveEntering(entering, column);
        double pivot = column.value[position];
        if (!isReliable(pivot, ratioTest.alpha)) {
            return reject(position);
        }
        iterate.factors.solve(rho, tau);
        if (ratioTest.flips > 0) {
            flip();
        }
        double primalStep = (iterate.basicValue[position] - bound) / pivot;
        updateValuesAndWeights(position, primalStep);
        double dualStep = iterate.reducedCost[entering] / ratioTest.alpha;
        if (dualStep * excess <= 0) {
            // The tolerance let this reduced cost pass zero. A step backward would undo progress,
            // so its cost gives way.
            shiftCost(entering, -iterate.reducedCost[entering]);
            dualStep = 0;
        }
        exchange(position, entering, iterate.value[entering] + primalStep, toUpper, dualStep);
        price(position);
        return Math.abs(dualStep) > LEAST_STEP ? Step.MOVED : Step.STALLED;
    }

    /** Σ |ρᵢ·aᵢₖ·xₖ|, which sets the rounding error in the leaving variable's value. */
    private double sizeOfTerms() {
        SparseMatrix matrix = iterate.matrix;
        double[] point = iterate.point();
        double sum = 0;
        for (int k = 0; k < point.length; k++) {
            for (int p = matrix.start[k]; p < matrix.start[k + 1]; p++) {
                sum += Math.abs(rho.value[matrix.index[p]] * matrix.value[p] * point[k]);
            }
        }
        return sum;
    }

    /** Widens a bound to take in its variable. The check on the unscaled program has the last word on the violation. */
    private Step excuse(int position) {
        int k = iterate.basic[position];
        double value = iterate.basicValue[position];
        iterate.lower[k] = Math.min(iterate.lower[k], value);
        iterate.upper[k] = Math.max(iterate.upper[k], value);
        iterate.basicLower[position] = iterate.lower[k];
        iterate.basicUpper[position] = iterate.upper[k];
        if (!firstPhase) {
            iterate.trueLower[k] = iterate.lower[k];
            iterate.trueUpper[k] = iterate.upper[k];
        }
        price(position);
        return Step.RETRY;
    }

    private void flip() {
        flipEffect.clear();
        for (int k = 0; k < ratioTest.flips; k++) {
            int j = ratioTest.flipped(k);
            flipEffect.add(iterate.matrix, j, iterate.flip(j));
        }
        iterate.factors.solve(flipEffect, flipEffect);
        for (int k = 0; k < flipEffect.count; k++) {
            int position = flipEffect.index[k];
            iterate.basicValue[position] -= flipEffect.value[position];
            price(position);
        }
    }

    /** With a = the entering column and p the pivot's position, wᵢ ← wᵢ − 2(aᵢ/aₚ)τᵢ + (aᵢ/aₚ)²wₚ. */
    private void updateValuesAndWeights(int pivotPosition, double primalStep) {
        double[] weight = pricing.weight;
        double pivot = column.value[pivotPosition];
        double pivotWeight = weight[pivotPosition] / (pivot * pivot);
        double cross = -2 / pivot;
        for (int k = 0; k < column.count; k++) {
            int position = column.index[k];
            double entry = column.value[position];
            iterate.basicValue[position] -= primalStep * entry;
            double updated = weight[position] + entry * (entry * pivotWeight + cross * tau.value[position]);
            weight[position] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
            price(position);
        }
        weight[pivotPosition] = Math.max(LEAST_WEIGHT, pivotWeight);
    }
}
