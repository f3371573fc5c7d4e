package retort.mixing.steady;

import retort.mixing.ReactorException;
import retort.mixing.ode.Headway;
import retort.mixing.rates.RateSystem;

/**
 * Follows {@link Balances} through time with their own linear solver, so that a step costs no more than a few Newton
 * iterations however large the equipment. The method is the L-stable, diagonally implicit one of order 4 in Hairer and
 * Wanner, Solving Ordinary Differential Equations II, table IV.6.5.
 */
public final class Marcher {
    /** What drives the equipment and watches it. */
    public interface Observer {
        /** Sets the inlet for a time, before the balances are evaluated there. */
        default void moveTo(double t) {}

        /** Receives each step: the states and their slopes at both ends. */
        default void stepped(double from, double to, double[] x, double[] slope, double[] next, double[] nextSlope) {}
    }

    private static final double GAMMA = 0.25;
    private static final double[] NODE = {0.25, 0.75, 0.55, 0.5, 1};
    private static final double[][] WEIGHT = {
        {},
        {0.5},
        {17.0 / 50, -1.0 / 25},
        {371.0 / 1360, -137.0 / 2720, 15.0 / 544},
        {25.0 / 24, -49.0 / 48, 125.0 / 16, -85.0 / 12}
    };

    /** The weights of the solution, less those of the embedded one of order 3. */
    private static final double[] ERROR_WEIGHT = {-3.0 / 16, -27.0 / 32, 25.0 / 32, 0, 0.25};

    private static final int MAX_ATTEMPTS = 200_000;
    private static final int HEADWAY_WINDOW = 2_000;
    private static final int MAX_ITERATIONS = 12;

    /** Of the residence time. */
    private static final double TINY_STEP = 1e-30;

    /** A state that moves by less than this share of its scale, while time stands still, is stuck. */
    private static final double LEAST_MOVE = 0.01;

    private final Balances balances;
    private final double accuracy;
    private final double[] floor;
    /** The level at which a component's rate has a corner; 0 for one that cannot run out. */
    private final double[] corner;

    private final double[][] slopes;
    private final double[] slope;
    private final double[] known;
    private final double[] stage;
    private final double[] factoredAt;
    private final double[] correction;
    private double step;

    /** The state when time last stood still. */
    private double[] stalledAt = {};

    /** Takes the error allowed in one step, relative to each component's value or scale. */
    public Marcher(Balances balances, double accuracy) {
        this.balances = balances;
        this.accuracy = accuracy;
        int size = balances.size();
        RateSystem rates = balances.rates();
        floor = new double[size];
        corner = new double[size];
        for (int i = 0; i < size; i++) {
            floor[i] = accuracy * rates.layout().scale(i % rates.size());
            corner[i] = rates.canRunOut(i % rates.size()) ? rates.layout().depletionLevel(i % rates.size()) : 0;
        }
        slopes = new double[NODE.length][size];
        slope = new double[size];
        known = new double[size];
        stage = new double[size];
        factoredAt = new double[size];
        correction = new double[size];
        step = 1e-4 * balances.timeScale();
    }

    /**
     * Replaces x(from) by x(to).
     *
     * @throws ReactorException if the kinetics cannot be followed
     */
    public void advance(double from, double to, double[] x, Observer observer) {
        observer.moveTo(from);
        balances.residual(x, 1, slope);
        double t = from;
        Headway headway = new Headway(from, to, HEADWAY_WINDOW);
        for (int attempts = 0; t < to; attempts++) {
            if (attempts > MAX_ATTEMPTS || balances.effort().isSpent()) {
                throw Effort.gaveUp(balances.rates(), balances.busiest(x));
            }
            if (!(step > Double.MIN_NORMAL) || hasBlownUp(x) || headway.isLostAt(t) && isStuck(x)) {
                throw balances.rates().failure(balances.busiest(x));
            }
            boolean last = 1.05 * step >= to - t;
            double h = last ? to - t : step;
            double error = attempt(t, h, x, observer);
            double proposed = h * Math.max(0.2, Math.min(4, 0.85 / Math.sqrt(Math.sqrt(error))));
            if (error <= 1) {
                double next = last ? to : t + h;
                double[] nextSlope = slopes[NODE.length - 1];
                if (next > t) {
                    observer.stepped(t, next, x, slope, stage, nextSlope);
                }
                System.arraycopy(stage, 0, x, 0, x.length);
                System.arraycopy(nextSlope, 0, slope, 0, x.length);
                t = next;
            }
            step = last && error <= 1 ? Math.max(step, proposed) : proposed;
        }
    }

    /** A very fast reaction takes tiny steps too, but only at first, and its state stays in bounds. */
    private boolean hasBlownUp(double[] x) {
        return step < TINY_STEP * balances.timeScale() && balances.rates().hasRunAway(balances.busiest(x));
    }

    /** Time stands still at a pole, but also while one point after another ignites. Only then does the state move on. */
    private boolean isStuck(double[] x) {
        boolean moved = stalledAt.length == 0;
        for (int i = 0; i < stalledAt.length; i++) {
            moved |= Math.abs(x[i] - stalledAt[i]) > LEAST_MOVE * floor[i] / accuracy;
        }
        stalledAt = x.clone();
        return !moved;
    }

    /** Leaves the new state in {@link #stage}, and returns its error over the allowed one. */
    private double attempt(double t, double h, double[] x, Observer observer) {
        double shift = 1 / (GAMMA * h);
        if (!factor(x, shift)) {
            return Double.POSITIVE_INFINITY;
        }
        for (int s = 0; s < NODE.length; s++) {
            double[] guess = s == 0 ? slope : slopes[s - 1];
            for (int i = 0; i < x.length; i++) {
                double sum = 0;
                for (int m = 0; m < s; m++) {
                    sum += WEIGHT[s][m] * slopes[m][i];
                }
                known[i] = x[i] + h * sum;
                // What is exhausted is likely to stay so, and any other guess would cost a factorization.
                stage[i] = corner[i] > 0 && x[i] <= corner[i] ? x[i] : known[i] + guess[i] / shift;
            }
            observer.moveTo(t + NODE[s] * h);
            if (!solveStage(shift)) {
                return Double.POSITIVE_INFINITY;
            }
            if (isAcrossCornerFrom(x)) {
                return attemptEuler(t, h, x, observer);
            }
            for (int i = 0; i < x.length; i++) {
                slopes[s][i] = (stage[i] - known[i]) * shift;
            }
        }
        for (int i = 0; i < x.length; i++) {
            correction[i] = 0;
            for (int s = 0; s < NODE.length; s++) {
                correction[i] += h * ERROR_WEIGHT[s] * slopes[s][i];
            }
        }
        return norm(correction);
    }

    /**
     * The step in which a reactant runs out or comes back is an implicit Euler step. The large weights of the other
     * method would throw the reactant back over its corner, step after step.
     */
    private double attemptEuler(double t, double h, double[] x, Observer observer) {
        System.arraycopy(x, 0, known, 0, x.length);
        observer.moveTo(t + h);
        if (!factor(stage, 1 / h) || !solveStage(1 / h)) {
            return Double.POSITIVE_INFINITY;
        }
        double[] nextSlope = slopes[NODE.length - 1];
        for (int i = 0; i < x.length; i++) {
            nextSlope[i] = (stage[i] - x[i]) / h;
            correction[i] = h * (nextSlope[i] - slope[i]) / 2;
        }
        return norm(correction);
    }

    private boolean isAcrossCornerFrom(double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (corner[i] > 0 && stage[i] > corner[i] != x[i] > corner[i]) {
                return true;
            }
        }
        return false;
    }

    private boolean solveStage(double shift) {
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            if ((iteration >= 4 || hasPassedCorner()) && !factor(stage, shift)) {
                return false;
            }
            balances.residual(stage, 1, correction);
            for (int i = 0; i < stage.length; i++) {
                correction[i] -= (stage[i] - known[i]) * shift;
            }
            balances.solve(correction);
            for (int i = 0; i < stage.length; i++) {
                stage[i] += correction[i];
            }
            double size = norm(correction);
            if (size == Double.POSITIVE_INFINITY) {
                return false;
            }
            boolean contracts = iteration > 0 && size < 1 && size * size < 0.003 * previous;
            if ((contracts || size < 0.01) && !hasPassedCorner()) {
                return true;
            }
            previous = size;
        }
        return false;
    }

    private boolean factor(double[] x, double shift) {
        System.arraycopy(x, 0, factoredAt, 0, x.length);
        return balances.factor(x, 1, shift);
    }

    /**
     * Tells whether a reactant has run out or come back since the Jacobian was taken. That of an exhausted reactant is
     * huge and makes every correction small, so an iteration with it would seem to converge anywhere.
     */
    private boolean hasPassedCorner() {
        for (int i = 0; i < stage.length; i++) {
            double now = Math.max(stage[i], corner[i]);
            double then = Math.max(factoredAt[i], corner[i]);
            if (corner[i] > 0 && (now > corner[i] != then > corner[i] || now > 4 * then)) {
                return true;
            }
        }
        return false;
    }

    private double norm(double[] change) {
        double largest = 0;
        for (int i = 0; i < change.length; i++) {
            largest = Math.max(largest, Math.abs(change[i]) / Math.max(floor[i], accuracy * Math.abs(stage[i])));
        }
        return Double.isNaN(largest) ? Double.POSITIVE_INFINITY : largest;
    }
}
