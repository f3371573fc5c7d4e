package retort.mixing.steady;

import org.jspecify.annotations.Nullable;
import retort.mixing.ReactorException;
import retort.mixing.rates.StateLayout;

/** Newton's method on f(x) = 0, with steps that keep concentrations positive and temperature changes modest. */
public final class Newton {
    /** A fast reaction in stoichiometric balance only halves its reactants each time, from 1 down to 1e-15. */
    private static final int MAX_ITERATIONS = 100;

    /** The relative step at which the iteration has converged: the next would be lost in rounding. */
    private static final double CONVERGED = 1e-10;

    /** Rounding in fast opposed rates may hold the step above {@link #CONVERGED}. Under this it is accepted. */
    private static final double STAGNANT = 1e-5;

    /** The share of its scale under which a concentration is measured absolutely, and may go negative on the way. */
    private static final double SMALL = 1e-5;

    /** Arrhenius' law is far from linear over more than this share of the temperature. */
    private static final double MAX_HEATING = 0.05;

    /** The share of a concentration that is left by a step which would make it negative. */
    private static final double LEAST_LEFT = 0.03;

    /** The residence time over the first time step of {@link #relaxing}, and over its last. */
    private static final double FIRST_SHIFT = 300;

    private static final double LAST_SHIFT = 1e-3;
    private static final double STEP_GROWTH = 1.5;

    private final Balances balances;
    private final int components;
    private final int temperatureIndex;
    private final double[] floor;
    private final double[] step;

    /** Prepares to solve these balances. */
    public Newton(Balances balances) {
        this.balances = balances;
        StateLayout layout = balances.rates().layout();
        components = layout.size();
        temperatureIndex = layout.temperatureIndex();
        step = new double[balances.size()];
        floor = new double[step.length];
        for (int i = 0; i < floor.length; i++) {
            floor[i] = SMALL * layout.scale(i % components);
        }
    }

    /** Returns the steady state that Newton's method reaches from a start, or null if it reaches none. */
    public @Nullable Root from(double[] start) {
        return iterate(start.clone(), 1, 0);
    }

    /**
     * As {@link #from}, but by implicit time steps of growing length, which converge from farther away and lean to
     * stable states. Source: Kelley and Keyes, SIAM J. Numer. Anal. 35 (1998) 508.
     */
    public @Nullable Root relaxing(double[] start) {
        return iterate(start.clone(), 1, FIRST_SHIFT / balances.timeScale());
    }

    /**
     * Returns the steady state beside one that was found for nearly the same balances.
     *
     * @throws ReactorException if it has vanished
     */
    public Root near(double[] known) {
        Root root = from(known);
        if (root == null && balances.effort().isSpent()) {
            throw Effort.gaveUp(balances.rates(), balances.busiest(known));
        }
        if (root == null) {
            throw new ReactorException("a steady state is too near ignition or extinction to be resolved");
        }
        return root;
    }

    /** As {@link #from} at any activity, overwriting the start. */
    @Nullable
    Root atActivity(double[] start, double activity) {
        return iterate(start, activity, 0);
    }

    /** Returns the size against which a change of component i counts. */
    double weight(double[] x, int i) {
        return i % components == temperatureIndex ? MAX_HEATING * x[i] : Math.abs(x[i]) + floor[i];
    }

    /** Returns the largest relative difference between two states. */
    double distance(double[] x, double[] y) {
        double largest = 0;
        for (int i = 0; i < x.length; i++) {
            largest = Math.max(largest, Math.abs(x[i] - y[i]) / Math.max(weight(x, i), weight(y, i)));
        }
        return largest;
    }

    private @Nullable Root iterate(double[] x, double activity, double firstShift) {
        double shift = firstShift;
        double best = Double.POSITIVE_INFINITY;
        int stagnant = 0;
        // The place where a reactant runs out may move by only one point in an iteration.
        int allowed = MAX_ITERATIONS + Math.min(x.length / components, 3 * MAX_ITERATIONS);
        allowed += firstShift > 0 ? MAX_ITERATIONS : 0;
        for (int iteration = 0; iteration < allowed && !balances.effort().isSpent(); iteration++) {
            balances.residual(x, activity, step);
            if (!balances.factor(x, activity, shift)) {
                return null;
            }
            balances.solve(step);
            double size = 0;
            for (int i = 0; i < x.length; i++) {
                size = Math.max(size, Math.abs(step[i]) / weight(x, i));
            }
            if (!Double.isFinite(size)) {
                return null;
            }
            move(x);
            if (shift > 0) {
                shift = shift * balances.timeScale() > LAST_SHIFT ? shift / STEP_GROWTH : 0;
                continue;
            }
            stagnant = size < STAGNANT && size > best / 2 ? stagnant + 1 : 0;
            best = Math.min(best, size);
            if (size < CONVERGED || stagnant == 4) {
                return new Root(x, step.clone());
            }
        }
        return null;
    }

    private void move(double[] x) {
        for (int point = 0; point < x.length; point += components) {
            double share = 1;
            if (temperatureIndex >= 0) {
                int t = point + temperatureIndex;
                share = Math.min(1, MAX_HEATING * x[t] / Math.abs(step[t]));
            }
            for (int i = point; i < point + components; i++) {
                double next = x[i] + share * step[i];
                x[i] = next < 0 && x[i] > floor[i] ? LEAST_LEFT * x[i] : next;
            }
        }
    }
}
