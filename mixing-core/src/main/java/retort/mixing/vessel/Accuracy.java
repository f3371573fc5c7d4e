package retort.mixing.vessel;

import retort.mixing.ReactorProblem;

/**
 * One rung of the ladder of ever finer solutions by which a model estimates its own error.
 *
 * @param tolerance what the problem asks of the outlet
 * @param level 0 for the coarsest solution, which serves only as a check on the next
 */
public record Accuracy(double tolerance, int level) {
    static final int LEVELS = 6;

    /** Under this, an integrator's estimate of its error is rounding. */
    static final double FINEST = 2e-14;

    /** Each level is 20 times finer, so that the gap between two overstates the error of the finer one. */
    private static final double[] SHARE = {0.5, 2.5e-2, 1.25e-3, 6e-5, 3e-6, 1.5e-7};

    /** Under the reciprocal of this share of the flow, an error counts relative to the share and not to the whole. */
    private static final double[] LENIENCY = {1e3, 1e4, 100, 10, 10, 10};

    /** How many times the last coefficients of a table's panel exceed its error, at the least. */
    static final double TABLE_SLACK = 4;

    /** The share of the tolerance that is cut from the tail at level 1, and at level 0. */
    private static final double FIRST_TAIL = 0.01;

    private static final double COARSEST_TAIL = 0.2;

    /** Its square is still a normal double. */
    private static final double LONGEST_TAIL = 1e-150;

    private static final int LAPS = 50;
    private static final int LAPS_AT_FINEST = 200;

    /** Relative to the share. A table must stay positive, and nearly monotone. */
    private static final double ROUGHEST_TABLE = 1e-3;

    /** Error estimates rest on asymptotic orders, which coarser steps than this tolerance gives do not show. */
    private static final double LOOSEST = 1e-4;

    /** The first level that is reported, at the default tolerance. */
    public static Accuracy standard() {
        return new Accuracy(ReactorProblem.DEFAULT_TOLERANCE, 1);
    }

    public Accuracy finer() {
        return new Accuracy(tolerance, level + 1);
    }

    boolean isFinest() {
        return level == LEVELS - 1;
    }

    /** The error allowed in one step or panel, relative to the scale of each component. */
    public double local() {
        return Math.max(FINEST, Math.min(tolerance, LOOSEST) * SHARE[level]);
    }

    /**
     * The share of the flow beyond which the RTD's tail is cut. It is squared from level to level, because near
     * ignition the start is forgotten far more slowly than W falls.
     */
    public double tail() {
        double aim = Math.max(FINEST, Math.min(tolerance, LOOSEST));
        return level == 0 ? COARSEST_TAIL * aim : Math.max(LONGEST_TAIL, Math.pow(FIRST_TAIL * aim, 1 << (level - 1)));
    }

    /**
     * How many times the far half of the tail is passed through to settle the start, when even the longest tail that
     * doubles can hold does not forget it.
     */
    public int settlingLaps() {
        return level < LEVELS - 2 ? 0 : isFinest() ? LAPS_AT_FINEST : LAPS;
    }

    /**
     * The error allowed in an amount carried by this share of the flow. A small share may be less accurate in
     * composition, since it is diluted on its way out, but not so much that it takes another course.
     */
    public double allowedIn(double share) {
        return Math.min(local() * Math.min(1, LENIENCY[level] * share), 10 * ROUGHEST_TABLE * share);
    }

    /** The same for the last coefficients of a table's panel, which are several times greater than its error. */
    public double allowedInTable(double share) {
        return Math.min(TABLE_SLACK * allowedIn(share), ROUGHEST_TABLE * share);
    }
}
