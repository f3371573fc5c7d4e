package retort.rtd;

import java.util.List;
import retort.rtd.curve.Landmarks;

/**
 * One ideally stirred tank: W(t) = exp(−t/τ).
 *
 * @param tau mean residence time
 */
public record StirredTank(double tau) implements Rtd {
    public StirredTank {
        Require.positiveFinite("tau", tau);
    }

    @Override
    public double density(double t) {
        return t < 0 ? 0 : Math.exp(-t / tau) / tau;
    }

    @Override
    public double washout(double t) {
        return t <= 0 ? 1 : Math.exp(-t / tau);
    }

    @Override
    public double cumulative(double t) {
        return t <= 0 ? 0 : -Math.expm1(-t / tau);
    }

    @Override
    public double washoutIntegral(double t) {
        return t <= 0 ? tau - t : tau * Math.exp(-t / tau);
    }

    @Override
    public double inverseWashout(double w) {
        Require.probability(w);
        return tau * Math.abs(Math.log(w));
    }

    @Override
    public double mean() {
        return tau;
    }

    @Override
    public double variance() {
        return tau * tau;
    }

    @Override
    public double minimumSegregation() {
        return 0;
    }

    @Override
    public List<Breakpoint> breakpoints(double until) {
        return Breakpoints.only(new Breakpoint(0, 0, false), until);
    }

    @Override
    public double[] landmarks() {
        return Landmarks.ofGamma(1, tau);
    }
}
