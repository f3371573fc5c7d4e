package retort.mixing.equipment;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import retort.mixing.ode.IntegrationException;
import retort.mixing.ode.Integrator;
import retort.mixing.ode.OdeSystem;
import retort.mixing.ode.Trajectory;

/**
 * An element of fluid that reacts by itself. What is integrated is the change from the start, so that a short pass of a
 * loop keeps its digits. It serves one thread.
 */
final class Batch implements OdeSystem {
    private final Conditions conditions;
    private final double share;
    private final Integrator integrator;
    private final double[] state;
    private double[] start;

    Batch(Conditions conditions) {
        this(conditions, 1);
    }

    /** Makes a batch whose change matters from this share of each component's scale. */
    Batch(Conditions conditions, double share) {
        this.conditions = conditions;
        this.share = share;
        state = new double[conditions.size()];
        start = state;
        integrator = new Integrator(this);
    }

    /** Returns a new array with what a state becomes in a time. */
    double[] after(double[] from, double time) {
        return sum(from, change(from, time, null));
    }

    /** Returns a new array with the change of a state in a time. */
    double[] change(double[] from, double time) {
        return change(from, time, null);
    }

    /** Returns the state at any time up to a limit, from one integration. */
    DoubleFunction<double[]> path(double[] from, double until) {
        Trajectory trajectory = new Trajectory(size());
        change(from, until, trajectory);
        return time -> {
            double[] change = new double[from.length];
            trajectory.value(time, change);
            return sum(from, change);
        };
    }

    /** Returns the number of steps tried so far. */
    long attempts() {
        return integrator.attempts();
    }

    static double[] sum(double[] state, double[] change) {
        double[] sum = new double[state.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = state[i] + change[i];
        }
        return sum;
    }

    private double[] change(double[] from, double time, @Nullable Trajectory trajectory) {
        start = from;
        double[] change = new double[size()];
        integrator.reset();
        try {
            integrator.advance(0, time, change, trajectory);
        } catch (IntegrationException e) {
            throw conditions.rates().failure(sum(from, change));
        }
        return change;
    }

    @Override
    public int size() {
        return state.length;
    }

    @Override
    public void derivative(double t, double[] change, double[] slope) {
        conditions.rates().rates(stateAt(change), slope);
    }

    @Override
    public void jacobian(double t, double[] change, double[] jacobian) {
        conditions.rates().jacobian(stateAt(change), jacobian, size());
    }

    @Override
    public void errorScale(double t, double[] change, double[] allowed) {
        for (int i = 0; i < allowed.length; i++) {
            allowed[i] = share * conditions.allowed(i, change[i] / share);
        }
    }

    private double[] stateAt(double[] change) {
        for (int i = 0; i < state.length; i++) {
            state[i] = start[i] + change[i];
        }
        return state;
    }
}
