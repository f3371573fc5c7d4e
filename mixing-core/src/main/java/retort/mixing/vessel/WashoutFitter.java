package retort.mixing.vessel;

import java.util.List;
import retort.mixing.curve.Curve;
import retort.mixing.curve.CurveFitter;
import retort.rtd.Breakpoint;
import retort.rtd.Rtd;

/** Tabulates an RTD's washout function W, since one value of it may cost a convolution and a model needs thousands. */
final class WashoutFitter implements CurveFitter.Source {
    /** With more breakpoints than this, as at a recycle ratio of thousands, close ones are lumped. */
    private static final int MOST_BREAKPOINTS = 50_000;

    /** So many tries that do not double the distance covered mean that W is noisy, and the tolerance gives way. */
    private static final int TRIES_PER_CONCESSION = 200;

    /** A heavy tail is cut at this many mean residence times, where it holds under 1e-20 of the flow. */
    private static final double LONGEST_STAY = 1e10;

    private final Rtd rtd;
    private final Accuracy accuracy;
    private final double briefTime;
    private final Curve curve = new Curve(1);
    private final CurveFitter fitter;
    private double error;

    private double segmentStart;
    private double forgivenTime;
    private double concession;
    private double covered;
    private int tries;

    /**
     * Makes the table up to the horizon, and beyond it if any fluid stays longer.
     *
     * @param briefTime a time in which neither the feed nor reacted fluid changes by much
     */
    WashoutFitter(Rtd rtd, Accuracy accuracy, double horizon, double briefTime) {
        double end = end(rtd, accuracy, horizon);
        this.rtd = rtd;
        this.accuracy = accuracy;
        this.briefTime = briefTime;
        fitter = new CurveFitter(curve, this, rtd.mean());
        error = accuracy.local();
        List<Breakpoint> points = rtd.breakpoints(end);
        double lumpShare = points.size() > MOST_BREAKPOINTS ? Math.max(2e-5, 2 * Math.sqrt(accuracy.local())) : 0;
        boolean singular = false;
        for (int next = 0; next < points.size(); next++) {
            int lumped = lumpShare > 0 ? lastUpTo(points, next, curve.end() * (1 + lumpShare)) : next;
            Breakpoint point = points.get(lumped);
            if (lumped > next) {
                lump(point.time());
                error = Math.max(error, lumpShare * lumpShare);
                next = lumped;
            } else {
                follow(point.time(), singular);
            }
            singular = point.singular();
        }
        follow(end, singular);
    }

    /** The residence time at which the RTD's tail is cut. */
    static double horizon(Rtd rtd, Accuracy accuracy) {
        return Math.min(rtd.inverseWashout(accuracy.tail()), LONGEST_STAY * rtd.mean());
    }

    private static double end(Rtd rtd, Accuracy accuracy, double horizon) {
        double remaining = rtd.washout(horizon);
        double end = remaining > 0 ? rtd.inverseWashout(0.1 * remaining) : horizon;
        if (AgeSpread.isDefinedFor(rtd)) {
            // J weighs the tail by the square of its age, and a stagnant zone may hold much volume for little flow.
            double meanAge = AgeSpread.meanAge(rtd);
            while (rtd.washoutIntegral(end) * end * end > 40 * accuracy.local() * meanAge * meanAge * rtd.mean()) {
                end = Math.max(rtd.inverseWashout(0.01 * rtd.washout(end)), 1.01 * end);
            }
        }
        return end;
    }

    Washout table() {
        return new Washout(curve, briefTime, error);
    }

    /** The last breakpoint up to a time, but none before {@code first}. */
    private static int lastUpTo(List<Breakpoint> points, int first, double time) {
        int last = first;
        for (int stride = Integer.highestOneBit(points.size()); stride > 0; stride /= 2) {
            if (stride < points.size() - last && points.get(last + stride).time() <= time) {
                last += stride;
            }
        }
        return last;
    }

    /** Takes W as its mean up to {@code to}. That keeps the mean residence time, so the error is of second order. */
    private void lump(double to) {
        double from = curve.end();
        double mean = (rtd.washoutIntegral(from) - rtd.washoutIntegral(to)) / (to - from);
        curve.append(to, true, new double[] {mean}, 0);
    }

    private void follow(double to, boolean singular) {
        segmentStart = curve.end();
        if (to <= segmentStart) {
            return;
        }
        double first = rtd.washout(segmentStart);
        if (first == rtd.washout(Math.nextDown(to))) {
            curve.append(to, true, new double[] {first}, 0);
            return;
        }
        // After a delay the fluid may be igniting, faster than the brief time knows.
        forgivenTime = !singular ? 0 : segmentStart == 0 ? briefTime : 1e-4 * briefTime;
        concession = 1;
        covered = 0;
        tries = 0;
        fitter.extend(to, true, accuracy.local() * forgivenTime);
    }

    @Override
    public void values(double t, double[] out) {
        out[0] = rtd.washout(t);
    }

    @Override
    public void allowed(double to, double[] valuesAtEnd, double[] out) {
        if (curve.end() - segmentStart > 2 * covered) {
            covered = curve.end() - segmentStart;
            tries = 0;
        }
        if (++tries % TRIES_PER_CONCESSION == 0) {
            concession *= 10;
        }
        double washout = Math.max(valuesAtEnd[0], Double.MIN_NORMAL);
        double strict = concession * accuracy.allowedInTable(washout);
        error = Math.max(error, strict / Accuracy.TABLE_SLACK);
        // Just after a singular point, an error in W moves fluid by less time than the kinetics can notice.
        out[0] = Math.max(strict, Math.min(1e-3 * washout, strict * forgivenTime / (to - segmentStart)));
    }
}
