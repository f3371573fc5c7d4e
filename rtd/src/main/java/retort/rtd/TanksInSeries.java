package retort.rtd;

import java.util.List;
import java.util.Objects;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.jspecify.annotations.Nullable;
import retort.rtd.curve.Landmarks;
import retort.rtd.numerics.ErfcIntegrals;
import retort.rtd.numerics.GammaTail;

/**
 * Equal stirred tanks in a row: W(t) = Q(n, nt/τ), where Q is the regularized upper incomplete gamma function.
 * Source: Levenspiel, Chemical Reaction Engineering, 3rd edition, chapter 14.
 */
public final class TanksInSeries implements Rtd {
    /** From here on one term of an expansion about the normal distribution is good to 1e-10 relative. */
    private static final double NEARLY_NORMAL = 1e6;

    private record Segregation(double n, double value) {}

    /**
     * J costs as much as 400 values of W and does not depend on τ, so recent ones are kept for sweeps. Threads may race
     * for a slot without harm, since its content is immutable and a pure function of n.
     */
    private static final @Nullable Segregation[] RECENT = new Segregation[1021];

    private final double n;
    private final double tau;

    /** ln(nⁿ·exp(−n)/Γ(n)), kept because the density is evaluated in hot loops. */
    private final double logHeight;

    /**
     * @param n number of tanks, not necessarily whole, and at least 1e-12
     * @param tau mean residence time of the whole row
     */
    public TanksInSeries(double n, double tau) {
        Require.shape("n", n);
        Require.positiveFinite("tau", tau);
        this.n = n;
        this.tau = tau;
        // At large n the three terms cancel, and Stirling's series gives what is left.
        this.logHeight = n < 100
                ? n * Math.log(n) - n - LogGamma.value(n)
                : 0.5 * Math.log(n / (2 * Math.PI)) - (1 - (1 - 2 / (7 * n * n)) / (30 * n * n)) / (12 * n);
    }

    /** The number of tanks. */
    public double n() {
        return n;
    }

    /** The mean residence time of the whole row. */
    public double tau() {
        return tau;
    }

    @Override
    public double density(double t) {
        if (t > 0) {
            return timeTimesDensity(t) / t;
        }
        if (t < 0 || n > 1) {
            return 0;
        }
        return n == 1 ? 1 / tau : Double.POSITIVE_INFINITY;
    }

    private double timeTimesDensity(double t) {
        return Math.exp(logHeight - n * deviance(t / tau));
    }

    /** θ − 1 − ln θ. */
    private static double deviance(double theta) {
        double d = theta - 1;
        if (Math.abs(d) < 1e-3) {
            return d * d * (1 / 2.0 - d * (1 / 3.0 - d * (1 / 4.0 - d * (1 / 5.0 - d / 6))));
        }
        return theta == Double.POSITIVE_INFINITY ? theta : d - Math.log(theta);
    }

    @Override
    public double washout(double t) {
        // Not 1 − F: that rounds to zero in the tail, which is where maximum mixedness starts.
        if (t <= 0) {
            return 1;
        }
        if (GammaTail.serves(n)) {
            return GammaTail.upper(n, scaled(t), timeTimesDensity(t));
        }
        return n < NEARLY_NORMAL ? RegularizedGamma.Q.value(n, scaled(t)) : nearlyNormalTail(t / tau, 1);
    }

    @Override
    public double cumulative(double t) {
        if (t <= 0) {
            return 0;
        }
        return n < NEARLY_NORMAL ? RegularizedGamma.P.value(n, scaled(t)) : nearlyNormalTail(t / tau, -1);
    }

    private double scaled(double t) {
        return Math.min(n * (t / tau), Double.MAX_VALUE);
    }

    /**
     * Q for side = 1 and P for side = −1, by the first term of Temme's uniform expansion (NIST Digital Library of
     * Mathematical Functions, section 8.12).
     */
    private double nearlyNormalTail(double theta, int side) {
        double d = theta - 1;
        double eta = Math.copySign(Math.sqrt(2 * deviance(theta)), d);
        double first = Math.abs(d) < 1e-3 ? -1 / 3.0 + eta / 12 : 1 / d - 1 / eta;
        double y = eta * Math.sqrt(n / 2);
        return ErfcIntegrals.erfc(side * y) / 2 + side * first * Math.exp(-y * y) / Math.sqrt(2 * Math.PI * n);
    }

    @Override
    public double washoutIntegral(double t) {
        if (t <= 0) {
            return tau - t;
        }
        double washout = washout(t);
        return washout == 0 ? 0 : Math.max(0, (tau - t) * washout + tau * timeTimesDensity(t) / n);
    }

    @Override
    public double mean() {
        return tau;
    }

    @Override
    public double variance() {
        return tau * tau / n;
    }

    @Override
    public double minimumSegregation() {
        int slot = Math.floorMod(Double.hashCode(n), RECENT.length);
        Segregation known = RECENT[slot];
        if (known == null || known.n() != n) {
            known = new Segregation(n, n == 1 ? 0 : MinimumSegregation.of(new TanksInSeries(n, 1)));
            RECENT[slot] = known;
        }
        return known.value();
    }

    @Override
    public List<Breakpoint> breakpoints(double until) {
        return Breakpoints.only(new Breakpoint(0, 0, n != Math.rint(n)), until);
    }

    @Override
    public double[] landmarks() {
        return Landmarks.ofGamma(n, tau);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TanksInSeries tanks && n == tanks.n && tau == tanks.tau;
    }

    @Override
    public int hashCode() {
        return Objects.hash(n, tau);
    }

    @Override
    public String toString() {
        return "TanksInSeries[n=" + n + ", tau=" + tau + "]";
    }
}
