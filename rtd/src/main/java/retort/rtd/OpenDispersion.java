package retort.rtd;

import static retort.rtd.numerics.ErfcIntegrals.erfc;
import static retort.rtd.numerics.ErfcIntegrals.ierfc;

import java.util.List;
import retort.rtd.curve.Landmarks;
import retort.rtd.numerics.ErfcIntegrals;

/**
 * Axial dispersion in a vessel open at both ends: E(t) = √(Pe/(4πτt))·exp(−Pe(τ − t)²/(4τt)).
 * Source: Levenspiel and Smith, Chemical Engineering Science 6 (1957) 227.
 *
 * @param peclet velocity times length over the dispersion coefficient, at least 1e-12
 * @param tau length over velocity; the mean residence time is larger, τ(1 + 2/Pe)
 */
public record OpenDispersion(double peclet, double tau) implements Rtd {
    public OpenDispersion {
        Require.shape("peclet", peclet);
        Require.positiveFinite("tau", tau);
    }

    @Override
    public double density(double t) {
        DispersionFront front = DispersionFront.at(peclet, t / tau);
        return front.gauss() * front.b() / (ErfcIntegrals.SQRT_PI * front.root()) / tau;
    }

    @Override
    public double washout(double t) {
        DispersionFront front = DispersionFront.at(peclet, t / tau);
        return (erfc(-front.y()) + front.gauss() * front.image().j0()) / 2;
    }

    @Override
    public double cumulative(double t) {
        DispersionFront front = DispersionFront.at(peclet, t / tau);
        return Math.max(0, erfc(front.y()) - front.gauss() * front.image().j0()) / 2;
    }

    @Override
    public double washoutIntegral(double t) {
        if (t <= 0) {
            return mean() - t;
        }
        DispersionFront front = DispersionFront.at(peclet, t / tau);
        ErfcIntegrals image = front.image();
        double carried = front.root() / (2 * front.b()) * (ierfc(-front.y()) + front.gauss() * image.j1());
        return tau * (carried + (erfc(-front.y()) + front.gauss() * image.j0()) / peclet);
    }

    @Override
    public double mean() {
        return tau * (1 + 2 / peclet);
    }

    @Override
    public double variance() {
        return tau * tau * (2 + 8 / peclet) / peclet;
    }

    @Override
    public List<Breakpoint> breakpoints(double until) {
        return Breakpoints.only(new Breakpoint(0, 0, false), until);
    }

    @Override
    public double[] landmarks() {
        return Landmarks.ofDispersion(peclet, tau, Double.POSITIVE_INFINITY);
    }
}
