package retort.mixing.vessel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import retort.mixing.ReactorException;
import retort.mixing.curve.Curve;
import retort.mixing.curve.CurveFitter;
import retort.mixing.ode.IntegrationException;
import retort.mixing.ode.Integrator;
import retort.mixing.ode.Trajectory;

/**
 * b(α), the flow-weighted mean of the batch solutions of the unmixed feeds. It grows on demand, in stretches that the
 * kinetics alone fix, so its digits do not depend on which ages were asked for first.
 */
public final class BatchCurve implements CurveFitter.Source {
    /** Each stretch ends at this many times the age at which it begins. */
    private static final double STRETCH = 4;

    /** The steps are this much finer than the panels, which would otherwise chase their roughness. */
    private static final double STEP_SHARE = 0.03;

    private final Chemistry chemistry;
    private final double tolerance;
    private final double firstStretch;
    private final Curve curve;
    private final CurveFitter fitter;
    private final double[][] states;
    private final Integrator[] integrators;
    private final Trajectory[] trajectories;
    private final double[] scratch;
    private @Nullable ReactorException obstacle;

    BatchCurve(Chemistry chemistry, Accuracy accuracy) {
        this.chemistry = chemistry;
        tolerance = Math.max(accuracy.local(), 5 * Accuracy.FINEST);
        int streams = chemistry.streams();
        states = new double[streams][];
        integrators = new Integrator[streams];
        trajectories = new Trajectory[streams];
        double pace = 0;
        for (int k = 0; k < streams; k++) {
            states[k] = chemistry.stream(k);
            integrators[k] = new Integrator(new BatchEquations(chemistry, STEP_SHARE * tolerance));
            trajectories[k] = new Trajectory(chemistry.size());
            pace = Math.max(pace, chemistry.pace(states[k]));
        }
        firstStretch = pace > 0 ? 1 / pace : 1;
        scratch = new double[chemistry.size()];
        curve = new Curve(chemistry.size());
        fitter = new CurveFitter(curve, this, firstStretch);
    }

    /**
     * Returns the curve, grown past the given age.
     *
     * @throws ReactorException if the kinetics cannot be followed that far
     */
    Curve through(double age) {
        while (curve.end() <= age) {
            if (obstacle != null) {
                throw obstacle;
            }
            grow();
        }
        return curve;
    }

    /** Grows the curve past one age and towards another, and returns how far the kinetics let it get, up to that. */
    double reach(double least, double wanted) {
        through(least);
        while (curve.end() < wanted && obstacle == null) {
            grow();
        }
        return Math.min(wanted, curve.end());
    }

    /** The age by which the fastest feed has changed much. */
    double firstStretch() {
        return firstStretch;
    }

    /** Returns a new array with b at an age. */
    public double[] at(double age) {
        double[] state = chemistry.feed();
        if (age > 0) {
            through(age).values(age, state);
        }
        return state;
    }

    private void grow() {
        double from = curve.end();
        double to = from == 0 ? firstStretch : STRETCH * from;
        for (int k = 0; k < states.length; k++) {
            Trajectory trajectory = trajectories[k];
            trajectory.clear();
            try {
                integrators[k].advance(from, to, states[k], trajectory);
            } catch (IntegrationException e) {
                // No fluid may stay long enough to meet it, so keep what lies safely before.
                obstacle = chemistry.failure(e, states[k]);
                double reached = trajectory.steps() == 0 ? from : trajectory.startOf(trajectory.steps() - 1);
                to = from + 0.999 * (reached - from);
            }
        }
        fitter.extend(to, false, tolerance * 1e-3 * firstStretch);
    }

    @Override
    public void values(double age, double[] mean) {
        Arrays.fill(mean, 0);
        for (int k = 0; k < trajectories.length; k++) {
            trajectories[k].value(age, scratch);
            for (int i = 0; i < scratch.length; i++) {
                mean[i] += chemistry.fraction(k) * scratch[i];
            }
        }
    }

    @Override
    public void allowed(double to, double[] valuesAtEnd, double[] out) {
        chemistry.errorScale(tolerance, valuesAtEnd, out);
    }
}
