package retort.mixing.equipment;

import java.util.function.DoubleFunction;
import retort.mixing.curve.Curve;
import retort.mixing.curve.CurveFitter;
import retort.mixing.steady.Effort;

/** Builds the curve of a stream over time, stretch by stretch. Within a stretch the stream must have no known jump. */
public final class Recorder implements CurveFitter.Source {
    /** What is sampled is computed this much more finely, or the panels would chase its roughness. */
    static final double SAMPLE_SHARE = 0.03;

    /** The most panels of an inlet that one panel of the outlet may span. */
    static final int SPAN = 2;

    /** In evaluations of the rates. */
    private static final int SAMPLE_COST = 5;

    private final Conditions conditions;
    private final Curve curve;
    private final CurveFitter fitter;
    private final double narrowest;
    private DoubleFunction<double[]> stream = t -> new double[0];

    Recorder(Conditions conditions, double timeScale) {
        this.conditions = conditions;
        curve = new Curve(conditions.size());
        fitter = new CurveFitter(curve, this, timeScale / 16);
        narrowest = 1e-10 * timeScale;
    }

    /** Returns a stream that never changes. */
    public static Curve constant(double[] state, double until) {
        Curve curve = new Curve(state.length);
        curve.append(until, true, state, 0);
        return curve;
    }

    /** Returns a new array with a curve's value at a time. */
    public static double[] at(Curve curve, double t) {
        double[] state = new double[curve.size()];
        curve.values(t, state);
        return state;
    }

    Curve curve() {
        return curve;
    }

    /** Follows a stream from the end of the curve, where it may have a corner, up to a time. */
    void extend(double to, boolean fromCorner, DoubleFunction<double[]> next) {
        stream = next;
        fitter.extend(to, fromCorner, narrowest);
    }

    @Override
    public void values(double t, double[] out) {
        System.arraycopy(stream.apply(t), 0, out, 0, out.length);
        conditions.effort().spend(SAMPLE_COST);
        if (conditions.effort().isSpent()) {
            throw Effort.gaveUp(conditions.rates(), out);
        }
    }

    @Override
    public void allowed(double to, double[] valuesAtEnd, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = conditions.allowed(i, valuesAtEnd[i]);
        }
    }
}
