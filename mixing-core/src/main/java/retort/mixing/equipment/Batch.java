package retort.mixing.equipment;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import retort.mixing.ode.IntegrationException;
import retort.mixing.ode.Integrator;
import retort.mixing.ode.OdeSystem;
import retort.mixing.ode.Trajectory;
import retort.mixing.rates.RateSystem;
import retort.mixing.steady.Effort;

/**
 * An element of fluid that reacts by itself. In a pass of a loop, what is integrated is the change from the start, so
 * that a short pass keeps its digits. It serves one thread.
 */
final class Batch implements OdeSystem {
    /** What is left of a reactant, under this share of its start, is lost in the rounding of its change. */
    private static final double LOST = 1e-10;

    /** An implicit step's linear algebra costs about this many evaluations of the rates for each component. */
    private static final int JACOBIAN_COST = 8;

    private final Conditions conditions;
    private final double share;
    private final Integrator integrator;
    private final double[] state;

    /** What is integrated is the state less this. */
    private final double[] origin;

    /** Whether each component is integrated as its change, and not as itself. */
    private final boolean[] asChange;

    Batch(Conditions conditions) {
        this(conditions, 1);
    }

    /** Makes a batch whose change matters from this share of each component's scale. */
    Batch(Conditions conditions, double share) {
        this.conditions = conditions;
        this.share = share;
        state = new double[conditions.size()];
        origin = new double[conditions.size()];
        asChange = new boolean[conditions.size()];
        Arrays.fill(asChange, share < 1);
        integrator = new Integrator(this);
    }

    /** Returns a new array with what a state becomes in a time. */
    double[] after(double[] from, double time) {
        return sum(origin, integrate(from, time, null));
    }

    /** Returns a new array with the change of a state in a time. */
    double[] change(double[] from, double time) {
        double[] change = integrate(from, time, null);
        for (int i = 0; i < change.length; i++) {
            change[i] += origin[i] - from[i];
        }
        return change;
    }

    /** Returns the state at any time up to a limit, from one integration. */
    DoubleFunction<double[]> path(double[] from, double until) {
        Trajectory trajectory = new Trajectory(size());
        integrate(from, until, trajectory);
        double[] ownOrigin = origin.clone();
        return time -> {
            double[] offset = new double[ownOrigin.length];
            trajectory.value(time, offset);
            return sum(ownOrigin, offset);
        };
    }

    /** Returns a new array with the sum of two. */
    static double[] sum(double[] state, double[] change) {
        double[] sum = new double[state.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = state[i] + change[i];
        }
        return sum;
    }

    /** Chooses the origin, and returns the final state less it. */
    private double[] integrate(double[] from, double time, @Nullable Trajectory trajectory) {
        RateSystem rates = conditions.rates();
        if (conditions.effort().isSpent()) {
            throw Effort.gaveUp(rates, from);
        }
        double[] offset = new double[size()];

        for (int i = 0; i < offset.length; i++) {
            origin[i] = asChange[i] ? from[i] : 0;
            offset[i] = from[i] - origin[i];
        }
        integrator.reset();
        try {
            integrator.advance(0, time, offset, trajectory);
        } catch (IntegrationException e) {
            double[] reached = sum(origin, offset);
            if (trajectory == null && rebaseLostReactants(reached)) {
                return integrate(from, time, null);
            }
            throw e.ranOutOfSteps() ? Effort.gaveUp(rates, reached) : rates.failure(reached);
        }
        return offset;
    }

    /** From now on, integrates as itself each reactant that is lost in this state. Tells whether there was any. */
    private boolean rebaseLostReactants(double[] reached) {
        boolean any = false;
        for (int i = 0; i < reached.length; i++) {
            if (asChange[i] && Math.abs(reached[i]) < LOST * origin[i]) {
                asChange[i] = false;
                any = true;
            }
        }
        return any;
    }

    @Override
    public int size() {
        return state.length;
    }

    @Override
    public void derivative(double t, double[] offset, double[] slope) {
        conditions.effort().spend(1);
        conditions.rates().rates(stateAt(offset), slope);
    }

    @Override
    public void jacobian(double t, double[] offset, double[] jacobian) {
        conditions.effort().spend((long) JACOBIAN_COST * size());
        conditions.rates().jacobian(stateAt(offset), jacobian, size());
    }

    @Override
    public void errorScale(double t, double[] offset, double[] allowed) {
        for (int i = 0; i < allowed.length; i++) {
            allowed[i] = share * conditions.allowed(i, offset[i] / share);
        }
    }

    @Override
    public void magnitude(double t, double[] offset, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.abs(origin[i] + offset[i]);
        }
    }

    private double[] stateAt(double[] offset) {
        for (int i = 0; i < state.length; i++) {
            state[i] = origin[i] + offset[i];
        }
        return state;
    }
}
