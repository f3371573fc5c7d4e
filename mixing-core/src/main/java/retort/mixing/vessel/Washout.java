package retort.mixing.vessel;

import retort.mixing.curve.Curve;
import retort.mixing.curve.Moments;

/**
 * A table of an RTD's washout function W.
 *
 * @param briefTime a time in which neither the feed nor reacted fluid changes by much
 * @param error what the table's own error adds to that of an outlet, as an estimate
 */
public record Washout(Curve curve, Moments moments, double briefTime, double error) {
    /** Makes the table, and the means to integrate against it. */
    public Washout(Curve curve, double briefTime, double error) {
        this(curve, new Moments(curve), briefTime, error);
    }

    /** Returns W(t), which is 0 beyond the table. */
    public double at(double t) {
        return t < curve.end() ? curve.value(curve.panelAt(t), t) : 0;
    }
}
