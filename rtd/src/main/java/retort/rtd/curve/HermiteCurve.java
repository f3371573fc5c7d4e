package retort.rtd.curve;

import java.util.Arrays;
import retort.rtd.numerics.Sorted;

/**
 * A curve whose F is a monotone cubic between knots, so that its density is continuous, piecewise quadratic and never
 * negative (Fritsch and Carlson, SIAM Journal on Numerical Analysis 17 (1980) 238).
 */
public final class HermiteCurve implements Curve {
    private final double[] knots;
    private final double[] mass;
    private final double[] height;

    /** F, W and the integral of W at each knot. */
    private final double[] before;

    private final double[] after;
    private final double[] afterIntegral;
    private final Outline outline;

    /**
     * @param knots ascending, from 0
     * @param masses of each cell between knots, in any scale
     * @param heights the density at each knot in that scale; lowered where the cells beside it could not bear it
     */
    public HermiteCurve(double[] knots, double[] masses, double[] heights) {
        int cells = masses.length;
        double total = Arrays.stream(masses).sum();
        this.knots = knots;
        mass = Arrays.stream(masses).map(value -> value / total).toArray();
        height = Arrays.stream(heights).map(value -> value / total).toArray();
        before = new double[cells + 1];
        after = new double[cells + 1];
        afterIntegral = new double[cells + 1];
        for (int i = 0; i < cells; i++) {
            height[i] = Math.min(height[i], 3 * mass[i] / width(i));
            height[i + 1] = Math.min(height[i + 1], 3 * mass[i] / width(i));
            before[i + 1] = before[i] + mass[i];
        }
        for (int i = cells - 1; i >= 0; i--) {
            after[i] = after[i + 1] + mass[i];
            afterIntegral[i] = washoutIntegral(i, 1);
        }
        outline = new Outline(new double[] {knots[cells]}, Arrays.copyOfRange(knots, 1, knots.length), false);
    }

    private double width(int cell) {
        return knots[cell + 1] - knots[cell];
    }

    /** The middle one of the density's three Bernstein coefficients. */
    private double bulge(int cell) {
        return 3 * mass[cell] / width(cell) - height[cell] - height[cell + 1];
    }

    /** The mass within the share x of a cell from one of its ends, which has the height {@code near}. */
    private double partialMass(int cell, double near, double far, double x) {
        double bulge = bulge(cell);
        return Math.max(0, width(cell) * x * (near + x * (bulge - near + x * (near - 2 * bulge + far) / 3)));
    }

    private boolean isOver(double t) {
        return t >= knots[mass.length];
    }

    @Override
    public double density(double t) {
        if (isOver(t)) {
            return 0;
        }
        int i = Sorted.interval(knots, t);
        double u = (t - knots[i]) / width(i);
        double v = (knots[i + 1] - t) / width(i);
        return Math.max(0, height[i] * v * v + 2 * bulge(i) * u * v + height[i + 1] * u * u);
    }

    @Override
    public double washout(double t) {
        int i = Sorted.interval(knots, t);
        return isOver(t) ? 0 : after[i + 1] + partialMass(i, height[i + 1], height[i], (knots[i + 1] - t) / width(i));
    }

    @Override
    public double cumulative(double t) {
        int i = Sorted.interval(knots, t);
        return isOver(t) ? 1 : before[i] + partialMass(i, height[i], height[i + 1], (t - knots[i]) / width(i));
    }

    @Override
    public double washoutIntegral(double t) {
        int i = Sorted.interval(knots, t);
        return isOver(t) ? 0 : washoutIntegral(i, (knots[i + 1] - t) / width(i));
    }

    /** At the share v of a cell before its end. */
    private double washoutIntegral(int cell, double v) {
        double near = height[cell + 1];
        double bulge = bulge(cell);
        double span = width(cell) * v;
        double shape = near / 2 + v * ((bulge - near) / 3 + v * (near - 2 * bulge + height[cell]) / 12);
        return afterIntegral[cell + 1] + span * (after[cell + 1] + span * Math.max(0, shape));
    }

    public double mean() {
        return afterIntegral[0];
    }

    /** Exact, since three Gauss points in a cell integrate a quartic. */
    public double variance() {
        double sum = 0;
        for (int i = 0; i < mass.length; i++) {
            for (int k = -1; k <= 1; k++) {
                double t = knots[i] + width(i) * (1 + k * Math.sqrt(0.6)) / 2;
                sum += width(i) * (k == 0 ? 8 : 5) / 18 * density(t) * (t - mean()) * (t - mean());
            }
        }
        return sum;
    }

    /**
     * The nearest curve, in relative entropy, with the given mean and variance: this one times exp(a·z + b·z²), where z
     * is the standardised time. If that would take more than a slight change, this curve itself.
     */
    public HermiteCurve withMoments(double mean, double variance) {
        double deviation = Math.sqrt(variance);
        double a = 0;
        double b = 0;
        double delta = 1e-7;
        for (int i = 0; i < 30 && Math.abs(a) < 0.3 && Math.abs(b) < 0.3; i++) {
            HermiteCurve curve = tilted(mean, deviation, a, b);
            double meanMiss = (mean - curve.mean()) / deviation;
            double varianceMiss = 1 - curve.variance() / variance;
            if (Math.abs(meanMiss) + Math.abs(varianceMiss) < 1e-14 * (1 + mean / deviation)) {
                return curve;
            }
            HermiteCurve byA = tilted(mean, deviation, a + delta, b);
            HermiteCurve byB = tilted(mean, deviation, a, b + delta);
            double meanByA = (byA.mean() - curve.mean()) / deviation;
            double meanByB = (byB.mean() - curve.mean()) / deviation;
            double varianceByA = (byA.variance() - curve.variance()) / variance;
            double varianceByB = (byB.variance() - curve.variance()) / variance;
            double determinant = meanByA * varianceByB - meanByB * varianceByA;
            a += delta * (meanMiss * varianceByB - meanByB * varianceMiss) / determinant;
            b += delta * (meanByA * varianceMiss - meanMiss * varianceByA) / determinant;
        }
        return this;
    }

    private HermiteCurve tilted(double centre, double scale, double a, double b) {
        double[] masses = new double[mass.length];
        double[] heights = new double[knots.length];
        Arrays.setAll(masses, i -> mass[i] * tilt((knots[i] + width(i) / 2 - centre) / scale, a, b));
        Arrays.setAll(heights, i -> height[i] * tilt((knots[i] - centre) / scale, a, b));
        return new HermiteCurve(knots, masses, heights);
    }

    private static double tilt(double z, double a, double b) {
        return Math.exp(z * (a + b * z));
    }

    @Override
    public Outline outline() {
        return outline;
    }
}
