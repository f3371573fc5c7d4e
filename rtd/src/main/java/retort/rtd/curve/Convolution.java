package retort.rtd.curve;

import java.util.function.DoubleUnaryOperator;
import retort.rtd.numerics.Quadrature;
import retort.rtd.numerics.Sorted;

/**
 * Two curves one after the other: E(t) = ∫ a(s)·b(t − s) ds. The integrand is positive, so the result is relatively
 * accurate in both tails and for nearly equal tanks, where transforms and partial fractions are not.
 */
record Convolution(Curve first, Curve second) implements TabulatedCurve.Source {
    /** Over this share of t the other factor is constant, and the mass comes from F, which no singularity troubles. */
    private static final double INSTANT = 1e-15;

    /**
     * The absolute accuracy of t·E for two measured curves. Their density falls to 0 at a finite time, near which no
     * table is relatively accurate.
     */
    private static final double MEASURED_NOISE = 1e-16;

    static Curve of(Curve first, Curve second) {
        return new TabulatedCurve(
                new Convolution(first, second), first.outline().then(second.outline()));
    }

    @Override
    public double density(double t) {
        return bothHalves(t, first::density, second::density, (areBothMeasured() ? 1e-2 : 1e-6) * noise(t) / t);
    }

    @Override
    public double noise(double t) {
        return areBothMeasured() ? MEASURED_NOISE : TabulatedCurve.NEGLIGIBLE;
    }

    private boolean areBothMeasured() {
        return first.outline().hasKinks() && second.outline().hasKinks();
    }

    @Override
    public double cumulative(double t) {
        double twice = first.cumulative(t / 2) * second.cumulative(t / 2);
        return bothHalves(t, first::cumulative, second::cumulative, noise(t)) - twice;
    }

    /** Splits the integral at t/2, so that each curve's start is approached in a variable that resolves it. */
    private double bothHalves(double t, DoubleUnaryOperator ofFirst, DoubleUnaryOperator ofSecond, double negligible) {
        Quadrature sum = new Quadrature();
        double instant = addHalf(sum, t, first, ofSecond, second.outline().cuts())
                + addHalf(sum, t, second, ofFirst, first.outline().cuts());
        return instant + sum.sum(negligible + 1e-12 * instant);
    }

    /** Adds ∫ near(s)·far(t − s) ds up to s = t/2 to the sum, but for the first instant, which it returns. */
    private static double addHalf(Quadrature sum, double t, Curve near, DoubleUnaryOperator far, double[] farCuts) {
        DoubleUnaryOperator integrand = s -> {
            double density = near.density(s);
            return density == 0 ? 0 : density * far.applyAsDouble(t - s);
        };
        double[] nearCuts = near.outline().cuts();
        double instant = INSTANT * t;
        int i = Sorted.countUpTo(nearCuts, instant);
        int j = Sorted.countUpTo(farCuts, t - instant) - 1;
        for (double from = instant; from < t / 2; ) {
            double nextNear = i < nearCuts.length ? nearCuts[i] : t;
            double nextFar = j >= 0 ? t - farCuts[j] : t;
            double to = Math.min(t / 2, Math.min(nextNear, nextFar));
            if (nextNear <= nextFar) {
                i++;
            } else {
                j--;
            }
            if (from == instant && !near.outline().singular()) {
                sum.add(integrand, from, to);
            } else if (to > from) {
                sum.addPositive(integrand, from, to);
            }
            from = Math.max(from, to);
        }
        return near.cumulative(instant) * far.applyAsDouble(t);
    }
}
