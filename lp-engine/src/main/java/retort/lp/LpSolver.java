package retort.lp;

import java.time.Duration;

/** The simplex solver and its limits. Immutable, so threads can share one. */
public final class LpSolver {
    /** A solver with no limit on time or iterations, a tolerance of 1e-7, and 10 s for the search for a conflict. */
    public LpSolver() {}

    public LpSolver withTimeLimit(Duration limit) {
        throw new UnsupportedOperationException();
    }

    public LpSolver withIterationLimit(long limit) {
        throw new UnsupportedOperationException();
    }

    /** Bounds the search for an irreducible conflict. With zero, the conflict is all that the Farkas certificate uses. */
    public LpSolver withConflictTimeLimit(Duration limit) {
        throw new UnsupportedOperationException();
    }

    /** Sets the primal and dual feasibility tolerance, from 1e-12 to 1e-4. */
    public LpSolver withTolerance(double tolerance) {
        throw new UnsupportedOperationException();
    }

    public LpResult solve(LinearProgram program) {
        throw new UnsupportedOperationException();
    }

    /** Solves from the basis of a similar program. */
    public LpResult solve(LinearProgram program, Basis start) {
        throw new UnsupportedOperationException();
    }
}
