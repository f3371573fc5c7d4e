package retort.rtd;

import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import retort.rtd.numerics.Quadrature;
import retort.rtd.numerics.Vectors;

/**
 * Danckwerts' J under maximum mixedness (Zwietering, Chemical Engineering Science 11 (1959) 1). The share W(λ)dλ/τ of
 * the volume has life expectation λ, and its mean age is a(λ) = (∫ W from λ to ∞)/W(λ). Ages have the same density
 * W/τ, and the mean ā = (τ² + σ²)/(2τ). So J = ∫ (a − ā)²·W dλ / ∫ (λ − ā)²·W dλ, with nothing left to cancel.
 */
final class MinimumSegregation {
    /** Beyond this W the breakpoints, of which recycle has very many, are too faint to need a cut each. */
    private static final double BODY = 1e-9;

    /** The values of W at which the tail is cut into panels. */
    private static final double[] TAIL = {1e-12, 1e-16, 1e-20};

    /** The share of the integrals that may lie beyond the last cut. */
    private static final double LEFT_OUT = 1e-10;

    /** The integrals must give back the mean age this closely. */
    private static final double TOLERANCE = 1e-6;

    private MinimumSegregation() {}

    static double of(Rtd rtd) {
        double mean = rtd.mean();
        if (mean == 0 || !Double.isFinite(rtd.variance())) {
            return Double.NaN;
        }
        if (rtd.variance() == 0) {
            return 1;
        }
        double meanAge = (mean + rtd.variance() / mean) / 2;
        double[] cuts = cuts(rtd, meanAge);
        double foundAge = integrate(t -> t * rtd.washout(t), cuts, 0) / mean;
        if (!(Math.abs(foundAge / meanAge - 1) < TOLERANCE)) {
            throw new ArithmeticException("the least degree of segregation cannot be computed, since the variance comes"
                    + " from a share of the flow that is too small to follow");
        }
        double ofMolecules = integrate(t -> square(t / meanAge - 1) * rtd.washout(t), cuts, 0);
        DoubleUnaryOperator spread = t -> {
            double washout = rtd.washout(t);
            return washout > 0 ? square(rtd.washoutIntegral(t) / washout / meanAge - 1) * washout : 0;
        };
        return Math.min(1, integrate(spread, cuts, 1e-10 * ofMolecules) / ofMolecules);
    }

    private static double[] cuts(Rtd rtd, double meanAge) {
        double body = rtd.inverseWashout(BODY);
        TreeSet<Double> cuts = new TreeSet<>(List.of(0.0, body));
        for (Breakpoint point : rtd.breakpoints(body)) {
            cuts.add(point.time());
        }
        // Those beyond the body count too: a stagnant zone may hold much of the volume and pass next to no flow.
        for (double time : rtd.landmarks()) {
            cuts.add(time);
        }
        for (double washout : TAIL) {
            cuts.add(rtd.inverseWashout(washout));
        }
        // What lies beyond t adds about (∫ W from t to ∞)·(t/ā)² to the integrals, which are of the order of τ.
        for (double t = cuts.last(); rtd.washoutIntegral(t) * square(1 + t / meanAge) > LEFT_OUT * rtd.mean(); t *= 2) {
            cuts.add(2 * t);
        }
        return Vectors.of(cuts);
    }

    private static double integrate(DoubleUnaryOperator f, double[] cuts, double negligible) {
        Quadrature sum = new Quadrature();
        for (int i = 1; i < cuts.length; i++) {
            sum.add(f, cuts[i - 1], cuts[i]);
        }
        return sum.sum(negligible);
    }

    private static double square(double x) {
        return x * x;
    }
}
