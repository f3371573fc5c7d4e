package retort.rtd;

import java.util.List;

/**
 * Poiseuille flow in a tube, without diffusion: E(t) = τ²/(2t³) for t ≥ τ/2.
 * Source: Levenspiel, Chemical Reaction Engineering, 3rd edition, chapter 15.
 *
 * @param tau mean residence time
 */
public record Laminar(double tau) implements Rtd {
    public Laminar {
        Require.positiveFinite("tau", tau);
    }

    @Override
    public double density(double t) {
        return t < tau / 2 ? 0 : 2 * washout(t) / t;
    }

    @Override
    public double washout(double t) {
        double ratio = tau / (2 * t);
        return t <= tau / 2 ? 1 : ratio * ratio;
    }

    @Override
    public double cumulative(double t) {
        return 1 - washout(t);
    }

    @Override
    public double washoutIntegral(double t) {
        return t <= tau / 2 ? tau - t : tau / (4 * t) * tau;
    }

    @Override
    public double inverseWashout(double w) {
        Require.probability(w);
        return w == 1 ? 0 : tau / (2 * Math.sqrt(w));
    }

    @Override
    public double mean() {
        return tau;
    }

    @Override
    public double variance() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public List<Breakpoint> breakpoints(double until) {
        return Breakpoints.only(new Breakpoint(tau / 2, 0, false), until);
    }

    @Override
    public double[] landmarks() {
        return new double[] {tau, 2 * tau, 8 * tau, 64 * tau, 1e3 * tau, 3e4 * tau, 1e6 * tau};
    }
}
