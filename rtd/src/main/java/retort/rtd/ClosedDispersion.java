package retort.rtd;

import static retort.rtd.numerics.ErfcIntegrals.erfc;
import static retort.rtd.numerics.ErfcIntegrals.ierfc;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import retort.rtd.curve.Landmarks;
import retort.rtd.numerics.ErfcIntegrals;

/**
 * Axial dispersion in a closed vessel, with the boundary conditions of Danckwerts, Chemical Engineering Science 2
 * (1953) 1. With θ = t/τ and a = √(1 + 4s/Pe), the Laplace transform of E(θ) is
 * 4a·exp(Pe/2)/((1 + a)²·exp(aPe/2) − (1 − a)²·exp(−aPe/2)).
 *
 * <p>Its poles give E = Σ ±2μ²/(μ² + Pe²/4 + Pe)·exp(Pe/2 − (Pe/4 + μ²/Pe)θ), which cancels at early times. There the
 * second term of the denominator is dropped, and the rest is inverted exactly by partial fractions in √(s + Pe/4).
 */
public final class ClosedDispersion implements Rtd {
    /** At θ = Pe/17 the dropped term is exp(−34) of the answer, and the series cancels by only exp(17/4). */
    private static final double EARLY_DIVISOR = 17;

    /** The first term left out is below exp(−(10π)²/17) = 6e-26 of the first. */
    private static final int MODES = 10;

    private final double peclet;
    private final double tau;
    private final double[] amplitude = new double[MODES];
    private final double[] decayRate = new double[MODES];

    /**
     * @param peclet velocity times length over the dispersion coefficient, at least 1e-12
     * @param tau length over velocity, which is the mean residence time
     */
    public ClosedDispersion(double peclet, double tau) {
        Require.shape("peclet", peclet);
        Require.positiveFinite("tau", tau);
        this.peclet = peclet;
        this.tau = tau;
        for (int k = 0; k < MODES; k++) {
            double mu = eigenvalue(k);
            decayRate[k] = peclet / 4 + mu * mu / peclet;
            amplitude[k] = (k % 2 == 0 ? 2 : -2) * mu * mu / (mu * mu + peclet * (peclet / 4 + 1));
        }
    }

    /** The root of μ − 2·atan(Pe/(2μ)) = kπ. The left side is concave, so Newton's method rises to it from below. */
    private double eigenvalue(int k) {
        double mu = k > 0 ? k * Math.PI : Math.min(1, Math.sqrt(peclet) / 2);
        for (int i = 0; i < 20; i++) {
            double slope = 1 + 4 / (peclet + 4 * mu * mu / peclet);
            double step = (k * Math.PI + 2 * Math.atan(peclet / (2 * mu)) - mu) / slope;
            mu += step;
            if (step < 1e-9 * mu) { // the next step would be its square
                break;
            }
        }
        return mu;
    }

    /** The Péclet number. */
    public double peclet() {
        return peclet;
    }

    /** Length over velocity. */
    public double tau() {
        return tau;
    }

    private boolean isEarly(double theta) {
        return theta < peclet / EARLY_DIVISOR;
    }

    /** The eigenfunction series of E(θ), integrated from θ to infinity this many times. */
    private double series(double theta, int integrations) {
        double sum = 0;
        for (int k = 0; k < MODES; k++) {
            double term = amplitude[k] * Math.exp(peclet / 2 - decayRate[k] * theta);
            for (int i = 0; i < integrations; i++) {
                term /= decayRate[k];
            }
            sum += term;
            if (Math.abs(term) <= 1e-17 * sum) {
                break;
            }
        }
        return Math.max(0, sum);
    }

    @Override
    public double density(double t) {
        double theta = t / tau;
        if (!isEarly(theta)) {
            return series(theta, 0) / tau;
        }
        DispersionFront front = DispersionFront.at(peclet, theta);
        if (front.gauss() == 0) {
            return 0;
        }
        ErfcIntegrals image = front.image();
        double b = front.b();
        double shape =
                1 / (ErfcIntegrals.SQRT_PI * front.root()) - 2 * b * (image.j0() - b * front.root() * image.j1());
        return 4 * b * front.gauss() * shape / tau;
    }

    @Override
    public double washout(double t) {
        double theta = t / tau;
        if (!isEarly(theta)) {
            return Math.min(1, series(theta, 1));
        }
        DispersionFront front = DispersionFront.at(peclet, theta);
        return Math.max(0, erfc(-front.y()) / 2 - boundaryTerm(front));
    }

    @Override
    public double cumulative(double t) {
        double theta = t / tau;
        if (!isEarly(theta)) {
            return 1 - washout(t);
        }
        DispersionFront front = DispersionFront.at(peclet, theta);
        return Math.max(0, erfc(front.y()) / 2 + boundaryTerm(front));
    }

    /** What the vessel's ends add to the F of a front in an endless tube. */
    private static double boundaryTerm(DispersionFront front) {
        ErfcIntegrals image = front.image();
        double spread = front.b() * front.root();
        return front.gauss() * (-image.j0() / 2 + spread * (6 * image.j1() - 8 * spread * image.j2()));
    }

    @Override
    public double washoutIntegral(double t) {
        double theta = t / tau;
        if (t <= 0) {
            return tau - t;
        }
        if (!isEarly(theta)) {
            return tau * series(theta, 2);
        }
        DispersionFront front = DispersionFront.at(peclet, theta);
        ErfcIntegrals image = front.image();
        double carried = front.root() / (2 * front.b()) * (ierfc(-front.y()) - front.gauss() * image.j1());
        double reflected = 4 * theta * (image.j2() - 2 * front.b() * front.root() * image.j3());
        return tau * Math.max(0, carried - front.gauss() * reflected);
    }

    @Override
    public double mean() {
        return tau;
    }

    /** τ²(2/Pe − 2(1 − exp(−Pe))/Pe²). */
    @Override
    public double variance() {
        double relative = peclet < 1e-3 // where the formula cancels
                ? 1 - peclet / 3 * (1 - peclet / 4 * (1 - peclet / 5))
                : 2 / peclet * (1 + Math.expm1(-peclet) / peclet);
        return tau * tau * relative;
    }

    @Override
    public List<Breakpoint> breakpoints(double until) {
        return Breakpoints.only(new Breakpoint(0, 0, false), until);
    }

    @Override
    public double[] landmarks() {
        if (peclet >= 4) {
            return Landmarks.ofDispersion(peclet, tau, Double.POSITIVE_INFINITY);
        }
        // A steep rise, and then the decay of a stirred tank.
        return Landmarks.union(List.of(Landmarks.ofDispersion(peclet, tau, tau * peclet), Landmarks.ofGamma(1, tau)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ClosedDispersion vessel && peclet == vessel.peclet && tau == vessel.tau;
    }

    @Override
    public int hashCode() {
        return Objects.hash(peclet, tau);
    }

    @Override
    public String toString() {
        return "ClosedDispersion[peclet=" + peclet + ", tau=" + tau + "]";
    }
}
