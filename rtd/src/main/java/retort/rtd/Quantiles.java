package retort.rtd;

/** Inverts F and W: Newton's method on their logarithms, inside a bracket that bisection narrows across jumps. */
final class Quantiles {
    private Quantiles() {}

    static double quantile(Rtd rtd, double p) {
        Require.probability(p);
        return p > 0.5 ? rtd.inverseWashout(1 - p) : solve(rtd, p, false);
    }

    static double inverseWashout(Rtd rtd, double w) {
        Require.probability(w);
        return solve(rtd, w, true);
    }

    private static double solve(Rtd rtd, double target, boolean falling) {
        if (falling ? rtd.washout(0) <= target : rtd.cumulative(0) >= target) {
            return 0;
        }
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double t = rtd.mean();
        double lastStep = Double.POSITIVE_INFINITY;
        // Doubles are ordered as their bits are, so that bisecting the bits ends after 63 steps at any scale.
        while (Double.doubleToLongBits(high) - Double.doubleToLongBits(low) > 1) {
            double value = falling ? rtd.washout(t) : rtd.cumulative(t);
            if (falling ? value <= target : value >= target) {
                high = t;
            } else {
                low = t;
            }
            double slope = rtd.density(t) / value;
            double step = (falling ? 1 : -1) * Math.log(value / target) / slope;
            if (Math.abs(step) <= 1e-14 * t && Math.abs(value - target) <= 1e-9 * target) {
                return t;
            }
            if (t + step > low && t + step < high && Math.abs(step) < 0.7 * lastStep) {
                t += step;
                lastStep = Math.abs(step);
            } else {
                t = between(low, high, rtd.mean());
                lastStep = Double.POSITIVE_INFINITY;
            }
        }
        return high;
    }

    private static double between(double low, double high, double scale) {
        if (high == Double.POSITIVE_INFINITY) {
            return Math.min(low * Math.max(2, low / scale), Double.MAX_VALUE);
        }
        if (low == 0) {
            return Math.max(high * Math.min(0.5, high / scale), Double.MIN_VALUE);
        }
        return Double.longBitsToDouble((Double.doubleToLongBits(low) + Double.doubleToLongBits(high)) >>> 1);
    }
}
