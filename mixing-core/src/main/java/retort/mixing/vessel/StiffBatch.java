package retort.mixing.vessel;

import retort.mixing.ReactorException;
import retort.mixing.ode.Lu;
import retort.mixing.rates.RateSystem;

/**
 * A short, stiff batch between two moments of mixing, by the Rosenbrock method RODAS of Hairer and Wanner, Solving Ordinary
 * Differential Equations II, section VI.4. At a loose tolerance, and restarted millions of times, it costs a small part
 * of what the general integrator would.
 */
public final class StiffBatch {
    private static final double GAMMA = 0.25;
    private static final double[][] A = {
        {},
        {1.544},
        {0.9466785280815826, 0.2557011698983284},
        {3.314825187068521, 2.896124015972201, 0.9986419139977817},
        {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950},
        {1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 1}
    };
    private static final double[][] C = {
        {},
        {-5.6688},
        {-2.430093356833875, -0.2063599157091915},
        {-0.1073529058151375, -9.594562251023355, -20.47028614809616},
        {7.496443313967647, -10.24680431464352, -33.99990352819905, 11.70890893206160},
        {8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054}
    };

    /** An ignition takes some hundreds of steps. Batches that take this many on average would never get a model done. */
    private static final int STEPS_A_BATCH = 3000;

    /** How many steps a batch may take beyond that, if others have taken fewer. */
    private static final int SPARE_STEPS = 300_000;

    /** A reactant that runs out is led down to this many times its depletion level, and then set inside it. */
    private static final double THRESHOLD = 4;

    private final Chemistry chemistry;
    private final RateSystem rates;
    private final double tolerance;
    private final int size;
    private final double[] depletion;
    private final double[] state;
    private final double[] slope;
    private final double[] trial;
    private final double[] allowed;
    private final double[][] increment;
    private final Lu lu;
    private long steps;
    private int spare = SPARE_STEPS;

    /** Makes an integrator for one thread, whose steps may each err by this share of a component's scale. */
    public StiffBatch(Chemistry chemistry, double tolerance) {
        this.chemistry = chemistry;
        this.tolerance = tolerance;
        rates = chemistry.rates();
        size = chemistry.size();
        depletion = chemistry.depletionLevels();
        state = new double[size];
        slope = new double[size];
        trial = new double[size];
        allowed = new double[size];
        increment = new double[A.length][size];
        lu = Lu.of(size);
    }

    /** Returns the number of steps tried so far. */
    public long steps() {
        return steps;
    }

    /** Forgets how many steps earlier batches took, so that whether a later one fails does not depend on them. */
    public void reset() {
        spare = SPARE_STEPS;
    }

    /**
     * Lets the state that begins at {@code states[at]} react for a time.
     *
     * @throws ReactorException if the kinetics cannot be followed
     */
    public void react(double[] states, int at, double time, double firstStep) {
        System.arraycopy(states, at, state, 0, size);
        double step = firstStep;
        double left = time;
        spare = Math.min(SPARE_STEPS, spare + STEPS_A_BATCH);
        while (left > 0) {
            if (--spare < 0 || !(step > 0)) {
                throw rates.failure(state);
            }
            steps++;
            rates.rates(state, slope);
            chemistry.errorScale(tolerance, state, allowed);
            double h = Math.min(step, left);
            int first = firstToRunOut(h);
            if (first >= 0 && state[first] < 0.1 * allowed[first] + 2 * THRESHOLD * depletion[first]) {
                left -= exhaust(first, left);
                continue;
            }
            h = first >= 0 ? timeToThreshold(first) : h;
            double error = attempt(h);
            if (error <= 1) {
                System.arraycopy(trial, 0, state, 0, size);
                left -= h;
            }
            double growth = 0.9 / Math.sqrt(Math.sqrt(error));
            step = h * (growth > 8 ? 8 : growth > 0.1 ? growth : 0.1);
        }
        System.arraycopy(state, 0, states, at, size);
    }

    /** The reactant that would first be used up within h at its present rate, or −1. */
    private int firstToRunOut(double h) {
        int first = -1;
        double soonest = h;
        for (int i = 0; i < size; i++) {
            if (depletion[i] > 0 && state[i] > depletion[i] && slope[i] < 0 && timeToThreshold(i) < soonest) {
                first = i;
                soonest = timeToThreshold(i);
            }
        }
        return first;
    }

    private double timeToThreshold(int i) {
        return (state[i] - THRESHOLD * depletion[i]) / -slope[i];
    }

    /** Uses up what little is left by Euler's method, since the corner cannot be stepped over. Returns the time. */
    private double exhaust(int reactant, double left) {
        double h = Math.min(left, (state[reactant] - depletion[reactant] / 2) / -slope[reactant]);
        for (int i = 0; i < size; i++) {
            state[i] += h * slope[i];
        }
        return h;
    }

    private double attempt(double h) {
        double[] matrix = lu.matrix();
        rates.jacobian(state, matrix, size);
        for (int at = 0; at < matrix.length; at++) {
            matrix[at] = -matrix[at];
        }
        for (int i = 0; i < size; i++) {
            matrix[i * size + i] += 1 / (GAMMA * h);
        }
        // Beside a fast enough equilibrium the term in 1/h is lost, and no iteration here would notice.
        if (!lu.factor() || lu.lostAPivot()) {
            return Double.POSITIVE_INFINITY;
        }
        System.arraycopy(slope, 0, increment[0], 0, size);
        lu.solve(increment[0]);
        for (int s = 1; s < A.length; s++) {
            System.arraycopy(state, 0, trial, 0, size);
            addIncrements(A[s], 1, trial);
            rates.rates(trial, increment[s]);
            addIncrements(C[s], 1 / h, increment[s]);
            lu.solve(increment[s]);
        }
        double error = 0;
        boolean returned = false;
        for (int i = 0; i < size; i++) {
            trial[i] += increment[A.length - 1][i];
            error = Math.max(error, Math.abs(increment[A.length - 1][i]) / allowed[i]);
            returned |= depletion[i] > 0 && state[i] <= depletion[i] && trial[i] > depletion[i];
        }
        return returned ? Math.max(error, errorOfReturn(h)) : error;
    }

    private void addIncrements(double[] weights, double factor, double[] sum) {
        for (int s = 0; s < weights.length; s++) {
            for (int i = 0; i < size; i++) {
                sum[i] += factor * weights[s] * increment[s][i];
            }
        }
    }

    /** The Jacobian of an exhausted reactant holds it down, so the step in which it returns may have missed its rise. */
    private double errorOfReturn(double h) {
        double[] slopeAtEnd = increment[0];
        rates.rates(trial, slopeAtEnd);
        double error = 0;
        for (int i = 0; i < size; i++) {
            if (depletion[i] > 0 && state[i] <= depletion[i]) {
                error = Math.max(error, h * slopeAtEnd[i] / allowed[i]);
            }
        }
        return error;
    }
}
