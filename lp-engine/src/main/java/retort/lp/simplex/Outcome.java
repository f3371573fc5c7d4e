package retort.lp.simplex;

/** How a run of the simplex method ended. Nothing has been checked against the unscaled program yet. */
public enum Outcome {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    OUT_OF_BUDGET,
    /** Rounding errors left no safe way on. */
    STUCK
}
