package retort.lp.simplex;

import retort.lp.sparse.IndexedVector;

/** What the dual and the primal method share: the loop that iterates, factorizes again, and gives up when it must. */
abstract class Method {
    /** What came of an attempt at an iteration. */
    enum Step {
        /** The objective improved. */
        MOVED,
        /** The basis changed, and the objective did not. */
        STALLED,
        /** Nothing changed, but the next attempt will differ. */
        RETRY,
        /** Nothing changed, and only freshly computed numbers can settle the matter. */
        DOUBT,
        /** Nothing limits the step, so the other problem of the primal-dual pair is infeasible. */
        UNLIMITED
    }

    /** An iteration with a smaller pivot would make the basis nearly singular, so it waits while there are others. */
    static final double SAFE_PIVOT = 1e-6;

    /** A step no longer than this counts as a stall. */
    static final double LEAST_STEP = 1e-13;

    /** The relative disagreement between a pivot's two computations that is accepted always, and with fresh factors. */
    private static final double CLOSE = 1e-7;

    private static final double CLOSE_WHEN_FRESH = 1e-3;

    /** A disagreement after fewer updates than this is blamed on the factorization. */
    private static final int FEW_UPDATES = 10;

    /** A run gives up once so many bases have turned out singular. */
    private static final int REPAIR_LIMIT = 10;

    /** So many stalled iterations in a row bring on a perturbation. With its random ties no basis comes round again. */
    private static final int STALL_LIMIT = 50;

    final Iterate iterate;
    final PivotRow row;
    final Pricing pricing;

    /** The leaving position's row of B⁻¹. */
    final IndexedVector rho;

    /** B⁻¹ times the entering column. */
    final IndexedVector column;

    /** The violation that this run allows. */
    double tolerance;

    /** See {@link Tolerances#pivot}. */
    double lastPivot;

    private int repairs;

    Method(Iterate iterate, PivotRow row, int items) {
        this.iterate = iterate;
        this.row = row;
        pricing = new Pricing(items);
        rho = new IndexedVector(iterate.rows);
        column = new IndexedVector(iterate.rows);
    }

    /** Computes values and reduced costs from fresh factors, shifts what has drifted out of feasibility, and prices. */
    abstract void recompute();

    /** Tries an iteration on the item that pricing chose. */
    abstract Step step(int item);

    /** Breaks ties at random, in a way that keeps this method's kind of feasibility. */
    abstract void perturb();

    /** Iterates until nothing is violated, which is OPTIMAL for the working costs and bounds. */
    final Outcome iterate(Budget budget, Outcome ifUnlimited) {
        iterate.factorize();
        recompute();
        row.reset();
        // Far more than any program needs: it only makes sure that rounding errors cannot keep a run going for ever.
        long attemptsLeft = 10_000 + 100L * iterate.variables;
        repairs = 0;
        int stalled = 0;
        for (int item = pricing.choose(); item >= 0; item = pricing.choose()) {
            if (budget.isSpent()) {
                return Outcome.OUT_OF_BUDGET;
            }
            Step step = step(item);
            if (step == Step.UNLIMITED) {
                return ifUnlimited;
            }
            if (--attemptsLeft == 0 || repairs > REPAIR_LIMIT) {
                return Outcome.STUCK;
            }
            if (step == Step.MOVED || step == Step.STALLED) {
                budget.countIteration();
                stalled = step == Step.MOVED ? 0 : stalled + 1;
            }
            if (stalled == STALL_LIMIT) {
                stalled = 0;
                perturb();
            }
            if (step == Step.DOUBT || iterate.factors.isStale()) {
                refresh();
            }
        }
        return Outcome.OPTIMAL;
    }

    private void refresh() {
        if (!iterate.factorize()) {
            repairs++;
            row.reset();
            pricing.resetWeights();
        }
        recompute();
    }

    /** The size up to which the ratio test passes over entries, unless nothing else limits the step. */
    final double leastPivot() {
        return Math.max(1e-9, 10 * lastPivot);
    }

    final boolean isFresh() {
        return iterate.factors.updates() == 0;
    }

    /** Whether a pivot can be trusted, by how well its two computations, from the column and from the row, agree. */
    final boolean isReliable(double fromColumn, double fromRow) {
        double error = Math.abs(fromColumn - fromRow) / Math.abs(fromColumn);
        if (error <= CLOSE) {
            return true;
        }
        if (iterate.factors.updates() < FEW_UPDATES) {
            iterate.factors.preferStability();
        }
        return isFresh() && error <= CLOSE_WHEN_FRESH;
    }

    /** Answers an unreliable pivot: with fresh factors, or if they are fresh already, with another item. */
    final Step reject(int item) {
        if (!isFresh()) {
            return Step.DOUBT;
        }
        pricing.skip(item);
        return Step.RETRY;
    }

    final void exchange(int position, int entering, double enteringValue, boolean leavesAtUpper, double dualStep) {
        int leaving = iterate.basic[position];
        if (dualStep != 0) {
            row.updateReducedCosts(dualStep);
        }
        iterate.reducedCost[leaving] = -dualStep;
        iterate.exchange(position, entering, enteringValue, leavesAtUpper, column.value[position]);
        row.exchange(entering, leaving);
    }
}
