package retort.rtd;

import java.util.List;

/**
 * Plug flow: all fluid stays for exactly τ.
 *
 * @param tau residence time; 0 is a bypass
 */
public record PlugFlow(double tau) implements Rtd {
    public PlugFlow {
        Require.nonNegativeFinite("tau", tau);
        tau += 0.0; // turns −0 into 0
    }

    @Override
    public double density(double t) {
        return 0;
    }

    @Override
    public double washout(double t) {
        return t < tau ? 1 : 0;
    }

    @Override
    public double washout(double origin, double offset) {
        return origin - tau + offset < 0 ? 1 : 0;
    }

    @Override
    public double cumulative(double t) {
        return 1 - washout(t);
    }

    @Override
    public double washoutIntegral(double t) {
        return Math.max(0, tau - t);
    }

    @Override
    public double mean() {
        return tau;
    }

    @Override
    public double variance() {
        return 0;
    }

    @Override
    public List<Breakpoint> breakpoints(double until) {
        return Breakpoints.only(new Breakpoint(tau, 1, false), until);
    }

    @Override
    public double[] landmarks() {
        return new double[0];
    }
}
