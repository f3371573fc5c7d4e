package retort.equilibrium.method;

/**
 * Ways to read totals that are within rounding of the edge of what the species can hold. Such totals may cancel exactly
 * with one set of components and be out of reach with another, and then a different reading settles it. The certificate
 * always judges by the totals as given.
 */
enum Rounding {
    /** 0.1 + 0.2 is 0.3, and totals just beyond the edge are on it. */
    USUAL(8e-15),
    /** Totals just beyond the edge are just inside it, which leaves room for a trace element that the sum had lost. */
    MAKE_ROOM(8e-15),
    COARSE(1e-12),
    FINE(3e-16);

    /** Feeds that cancel to this share of their size are exactly stoichiometric. */
    final double exact;

    Rounding(double exact) {
        this.exact = exact;
    }
}
