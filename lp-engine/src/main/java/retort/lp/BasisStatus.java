package retort.lp;

/** Where a column, or a row's activity, stands in a basic solution. */
public enum BasisStatus {
    /** Determined by the others, and usually between its bounds. */
    BASIC,
    /** Not basic, and at its lower bound. */
    AT_LOWER,
    /** Not basic, and at its upper bound. */
    AT_UPPER,
    /** Not basic, and with no bound to stand at: it is 0. */
    FREE,
    /** Not basic, and its bounds are equal. */
    FIXED
}
