package retort.rtd;

import java.util.Arrays;
import retort.rtd.curve.Comb;
import retort.rtd.curve.HermiteCurve;
import retort.rtd.curve.Mixture;
import retort.rtd.numerics.Digits;

/**
 * The distribution that a tracer test shows, as a smooth curve that is never negative.
 *
 * <p>The mean and variance of a pulse test are the trapezoid sums over its readings, as in the textbooks. Straight lines
 * between readings h apart would add h²/6 to that variance, so the curve through them is tilted slightly until its own
 * moments are those sums. Negative noise counts in the sums, since clipping it would inflate the variance.
 *
 * <p>These factories take readings that are ready for use. {@code retort.rtd.tracer} gets there from raw ones.
 */
public final class Measured extends Composite implements Rtd {
    /** Each knot is a breakpoint for the solvers, so longer records are pooled into this many cells. */
    private static final int MAX_CELLS = 128;

    private final double bypass;
    private final double start;
    private final HermiteCurve curve;

    private Measured(double bypass, double start, HermiteCurve curve) {
        this.bypass = bypass;
        this.start = start;
        this.curve = curve;
    }

    /**
     * From the response to a pulse. There is no tracer before the first reading or after the last.
     *
     * @param time since the injection, ascending
     * @param signal in any scale, with the baseline taken off
     */
    public static Measured ofPulse(double[] time, double[] signal) {
        requireReadings(time, signal);
        int first = 0;
        int last = time.length - 1;
        while (first + 1 < last && signal[first] == 0 && signal[first + 1] == 0) {
            first++;
        }
        while (last - 1 > first && signal[last] == 0 && signal[last - 1] == 0) {
            last--;
        }
        double[] t = Arrays.copyOfRange(time, first, last + 1);
        double[] c = Arrays.copyOfRange(signal, first, last + 1);
        double[] cumulative = new double[t.length];
        for (int i = 1; i < t.length; i++) {
            cumulative[i] = cumulative[i - 1] + (t[i] - t[i - 1]) * (c[i] + c[i - 1]) / 2;
        }
        double area = cumulative[t.length - 1];
        if (!(area > 0 && Double.isFinite(area))) {
            throw new InvalidRtdException("signal", "shows no tracer: the area under it is " + Digits.of(area));
        }
        Arrays.setAll(cumulative, i -> cumulative[i] / area);
        boolean clean = t.length <= MAX_CELLS + 1 && Arrays.stream(c).allMatch(value -> value >= 0);
        Measured smooth = clean ? throughPulse(t, c) : through(RisingPoints.sampled(t, cumulative, MAX_CELLS));
        double mean = trapezoidMoment(t, c, 0, 1) / area;
        return smooth.withMoments(mean, trapezoidMoment(t, c, mean, 2) / area);
    }

    /**
     * From the response to a step. What has already arrived at time 0 is a bypass.
     *
     * @param time since the step, ascending
     * @param fraction F: the share of the step that has come through, which noise may take below 0 and above 1
     */
    public static Measured ofStep(double[] time, double[] fraction) {
        requireReadings(time, fraction);
        Measured smooth = through(RisingPoints.averaged(time, fraction, MAX_CELLS));
        if (time.length <= MAX_CELLS + 1) {
            return smooth;
        }
        // Averaging widens the curve a little, so it is given back the moments of the readings themselves. The ends
        // are taken as the curve has them, or the noise of two readings would count as tracer.
        double mean = 0;
        double square = 0;
        double previous = smooth.bypass;
        for (int i = 1; i < time.length; i++) {
            double current = time[i] <= smooth.start ? smooth.bypass : smooth.washout(time[i]) == 0 ? 1 : fraction[i];
            double middle = (time[i] + time[i - 1]) / 2;
            double width = time[i] - time[i - 1];
            mean += (current - previous) * middle;
            square += (current - previous) * (middle * middle - width * width / 12);
            previous = current;
        }
        double through = previous - smooth.bypass;
        return smooth.withMoments(mean / through, square / through - Math.pow(mean / through, 2));
    }

    private static void requireReadings(double[] time, double[] signal) {
        if (time.length != signal.length || time.length < 2) {
            throw new InvalidRtdException("signal", "needs one reading for each time, and at least two");
        }
        for (int i = 0; i < time.length; i++) {
            if (!Double.isFinite(time[i]) || (i == 0 ? time[i] < 0 : time[i] <= time[i - 1])) {
                throw new InvalidRtdException("time", i, "must increase from 0 or more, but is " + Digits.of(time[i]));
            }
            if (!Double.isFinite(signal[i])) {
                throw new InvalidRtdException("signal", i, "must be a finite number");
            }
        }
    }

    private static double trapezoidMoment(double[] t, double[] c, double centre, int power) {
        double sum = 0;
        for (int i = 0; i < t.length; i++) {
            double span = t[Math.min(i + 1, t.length - 1)] - t[Math.max(i - 1, 0)];
            sum += span / 2 * c[i] * Math.pow(t[i] - centre, power);
        }
        return sum;
    }

    /** The density passes through the readings, and each cell has the area of a shape-preserving cubic. */
    private static Measured throughPulse(double[] t, double[] c) {
        double[] slope = slopes(t, c);
        // A curve that leaves 0 along the axis has nearly the trapezoid sums already, and needs the least tilt.
        for (int end : new int[] {0, t.length - 1}) {
            slope[end] = c[end] == 0 ? 0 : slope[end];
        }
        double[] masses = new double[t.length - 1];
        for (int i = 0; i < masses.length; i++) {
            double width = t[i + 1] - t[i];
            double average = (c[i] + c[i + 1]) / 2 + width * (slope[i] - slope[i + 1]) / 12;
            masses[i] = width * Math.max(average, Math.max(c[i], c[i + 1]) / 3);
        }
        return new Measured(0, t[0], new HermiteCurve(fromZero(t), masses, c));
    }

    private static Measured through(RisingPoints points) {
        double[] t = points.time();
        double[] f = points.fraction();
        double[] masses = new double[t.length - 1];
        Arrays.setAll(masses, i -> f[i + 1] - f[i]);
        double bypass = t[0] == 0 ? f[0] / f[f.length - 1] : 0;
        return new Measured(bypass, t[0], new HermiteCurve(fromZero(t), masses, slopes(t, f)));
    }

    private static double[] fromZero(double[] t) {
        return Arrays.stream(t).map(time -> time - t[0]).toArray();
    }

    /** The slope of the parabola through each three points, limited so that a cubic makes no new extremum. */
    private static double[] slopes(double[] x, double[] y) {
        int cells = x.length - 1;
        double[] secant = new double[cells];
        Arrays.setAll(secant, i -> (y[i + 1] - y[i]) / (x[i + 1] - x[i]));
        double[] slopes = new double[x.length];
        for (int i = 0; i <= cells; i++) {
            int left = Math.max(0, Math.min(i - 1, cells - 2));
            double curvature = cells < 2 ? 0 : (secant[left + 1] - secant[left]) / (x[left + 2] - x[left]);
            double slope = secant[left] + curvature * (2 * x[i] - x[left] - x[left + 1]);
            double before = secant[Math.max(i - 1, 0)];
            double after = secant[Math.min(i, cells - 1)];
            boolean monotone = Math.signum(before) == Math.signum(slope) && Math.signum(after) == Math.signum(slope);
            double limit = 3 * Math.min(Math.abs(before), Math.abs(after));
            slopes[i] = monotone ? Math.copySign(Math.min(Math.abs(slope), limit), slope) : 0;
        }
        return slopes;
    }

    /** The moments are those of the flow that is not bypassed. */
    private Measured withMoments(double mean, double variance) {
        return variance > 0 ? new Measured(bypass, start, curve.withMoments(mean - start, variance)) : this;
    }

    @Override
    public double mean() {
        return (1 - bypass) * (start + curve.mean());
    }

    @Override
    public double variance() {
        return (1 - bypass) * (curve.variance() + bypass * Math.pow(start + curve.mean(), 2));
    }

    @Override
    Mixture compose() {
        return Mixture.bypassed(bypass, Comb.single(start, 1 - bypass), curve);
    }

    @Override
    public String toString() {
        return "Measured[mean=" + mean() + ", variance=" + variance() + "]";
    }
}
