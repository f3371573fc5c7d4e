package retort.mixing.ode;

/**
 * Notices a solution that is stuck although its steps succeed. On both sides of a rate's pole the state is driven
 * towards it, so the steps hop across it for ever, and each moves time by next to nothing.
 */
public final class Headway {
    /** The share of the time so far that a window of steps must add to it. */
    private static final double LEAST_GAIN = 1e-6;

    /** The same where the end is so far off that a hundred such windows would not reach it. */
    private static final double LEAST_GAIN_FAR_FROM_END = 1e-3;

    private final double end;
    private final int window;
    private int attempts;
    private double since;

    /** Watches an integration in windows of more attempts than the sharpest ignition takes. */
    public Headway(double start, double end, int window) {
        this.end = end;
        this.window = window;
        since = start;
    }

    /** Counts an attempt at time t, and tells whether the window that it ends got nowhere. */
    public boolean isLostAt(double t) {
        if (++attempts < window) {
            return false;
        }
        double gain = t - since;
        attempts = 0;
        since = t;
        return gain <= (100 * gain < end - t ? LEAST_GAIN_FAR_FROM_END : LEAST_GAIN) * Math.abs(t);
    }
}
