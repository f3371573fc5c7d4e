package retort.lp.simplex;

import retort.lp.sparse.Entries;

/** The nonzero rates ∂xᵢ/∂xⱼ at which the basic variables i of a basis follow its nonbasic variables j, in the program's units. */
public interface Rates {
    /** The rate of a basic variable with each nonbasic one. Those that are fixed may be left out. */
    Entries row(int basic);

    /** The rate of each basic variable with a nonbasic one. */
    Entries column(int nonbasic);
}
