package retort.rtd;

import retort.rtd.curve.Curve;
import retort.rtd.curve.Outline;

/**
 * A closed-form member seen as a curve, with time counted from its first breakpoint.
 *
 * @param rtd a member with one breakpoint and no point mass
 * @param start the time of that breakpoint
 */
record ClosedFormCurve(Rtd rtd, double start, Outline outline) implements Curve {
    static ClosedFormCurve of(Rtd rtd) {
        Breakpoint first = rtd.breakpoints(Double.POSITIVE_INFINITY).get(0);
        double[] landmarks = rtd.landmarks();
        for (int i = 0; i < landmarks.length; i++) {
            landmarks[i] -= first.time();
        }
        return new ClosedFormCurve(rtd, first.time(), new Outline(landmarks, first.singular()));
    }

    @Override
    public double density(double t) {
        return rtd.density(start + t);
    }

    @Override
    public double washout(double t) {
        return rtd.washout(start + t);
    }

    @Override
    public double cumulative(double t) {
        // Just after a late start the sum rounds, while the density is still constant.
        return t < 1e-8 * start ? t * density(t / 2) : rtd.cumulative(start + t);
    }

    @Override
    public double washoutIntegral(double t) {
        return rtd.washoutIntegral(start + t);
    }
}
