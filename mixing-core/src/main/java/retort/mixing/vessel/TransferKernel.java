package retort.mixing.vessel;

import org.jspecify.annotations.Nullable;
import retort.mixing.curve.Curve;
import retort.mixing.curve.CurveFitter;

/**
 * What fluid of age α gives up when it leaves segregation at the first-order rate R. With φ = R·exp(−Rα), the components
 * are φ for the flow, φ·(b(α) − c₀) for the state, and φ·(2 − Rα) for the age.
 */
public final class TransferKernel implements CurveFitter.Source {
    /** Each stretch ends at this many times the age at which it begins. */
    private static final double STRETCH = 16;

    private final double rate;
    private final double tolerance;
    private final double[] feed;
    private final double[] scale;
    private final @Nullable BatchCurve batch;
    private final double lastAge;
    private final Curve curve;
    private final CurveFitter fitter;
    private final double[] state;

    TransferKernel(double rate, Accuracy accuracy, double[] feed, double[] scale, @Nullable BatchCurve batch) {
        this.rate = rate;
        this.feed = feed;
        this.scale = scale;
        this.batch = batch;
        tolerance = Math.max(2 * accuracy.local(), 10 * Accuracy.FINEST);
        lastAge = -Math.log(0.02 * tolerance) / rate;
        curve = new Curve(feed.length + 2);
        fitter = new CurveFitter(curve, this, 4 / rate);
        state = new double[feed.length];
    }

    /** The kernel of flow and age alone, which is all that J needs. */
    public static TransferKernel withoutChemistry(double rate, Accuracy accuracy) {
        return new TransferKernel(rate, accuracy, new double[0], new double[0], null);
    }

    public double rate() {
        return rate;
    }

    /** The size of a component, next to 1 for the flow. */
    public double scale(int component) {
        return component == 0 || component > scale.length ? 1 : scale[component - 1];
    }

    /** Returns the curve, grown to this age or to where nothing is left segregated. */
    public Curve through(double age) {
        while (curve.end() < Math.min(age, lastAge)) {
            double to = lastAge;
            if (batch != null) {
                to = Math.min(to, STRETCH * Math.max(curve.end(), batch.firstStretch()));
                to = batch.reach(curve.end(), to);
            }
            fitter.extend(to, false, 1e-3 * tolerance * Math.min(to, 1 / rate));
        }
        return curve;
    }

    @Override
    public void values(double age, double[] out) {
        double leaving = rate * Math.exp(-rate * age);
        if (batch != null) {
            batch.through(0).values(age, state);
        }
        out[0] = leaving;
        for (int i = 0; i < state.length; i++) {
            out[i + 1] = leaving * (state[i] - feed[i]);
        }
        out[state.length + 1] = leaving * (2 - rate * age);
    }

    @Override
    public void allowed(double to, double[] valuesAtEnd, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = tolerance * Math.max(rate * scale(i), Math.abs(valuesAtEnd[i]));
        }
    }
}
