package retort.equilibrium.solver;

/** A way to find the minimum. */
public enum Method {
    /** The production path: the fastest, and the only one that gets every trace species right in relative terms. */
    AUTO,
    /** A broken line in place of α ln α, on a grid that is halved after each LP (Dantzig, Johnson and White 1958). */
    DANTZIG_GRID,
    /** An LP on the balances alone, whose columns are whole phases generated from its duals. */
    DANTZIG_COLUMNS,
    /** A quadratic program and a line search in each step, from an LP start (Bigelow 1968). */
    BIGELOW,
    /** Newton's method in the potentials and the phase totals (White, Johnson and Dantzig 1958). */
    RAND
}
