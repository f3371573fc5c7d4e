package retort.lp;

/**
 * Sensitivity analysis of one optimal basis. Each call costs a few solves with the factorized basis. Threads may share it.
 */
public interface Ranges {
    /** The range of a column's cost. For a row, that of a cost put on its activity, which is now 0. */
    Range cost(Variable variable);

    /**
     * The range of a row's right-hand side. Both limits of an equation move together, and a ranged row moves the limit that
     * it is at, or else the nearer one. A slack row's range runs from its activity to infinity.
     */
    Range rightHandSide(int row);

    /**
     * How far a nonbasic row or column can be moved from the limit that it is at before a basic variable leaves, disregarding
     * its own limits. For a basic one, both ends are its value.
     */
    Range activity(Variable variable);
}
