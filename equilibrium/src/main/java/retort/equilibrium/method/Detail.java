package retort.equilibrium.method;

/** How much of the small species an evaluation of the {@link NewtonEquations} takes in. */
enum Detail {
    /** For a step that is far from the answer anyway. */
    ROUGH(12, 1e-4),
    /** Residuals to rounding, and derivatives good enough for a short step. */
    FINE(34, 1e-7),
    /** For equations that may be nearly singular. */
    FULL(36, 0);

    /** How far below the smallest component, in ln x, a species is still summed. */
    final double depth;

    /** The least share of an equation at which a species counts in its derivatives. */
    final double share;

    Detail(double depth, double share) {
        this.depth = depth;
        this.share = share;
    }
}
