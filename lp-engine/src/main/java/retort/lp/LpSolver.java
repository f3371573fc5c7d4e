package retort.lp;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import retort.lp.simplex.Budget;

/** The simplex solver and its limits. Immutable, so threads can share one. The same input always gives the same answer. */
public final class LpSolver {
    private final Duration timeLimit;
    private final long iterationLimit;
    private final Duration conflictTimeLimit;
    private final double tolerance;

    /** A solver with no limit on time or iterations, a tolerance of 1e-7, and 10 s for the search for a conflict. */
    public LpSolver() {
        this(ChronoUnit.FOREVER.getDuration(), Long.MAX_VALUE, Duration.ofSeconds(10), 1e-7);
    }

    private LpSolver(Duration timeLimit, long iterationLimit, Duration conflictTimeLimit, double tolerance) {
        if (timeLimit.isNegative() || conflictTimeLimit.isNegative() || iterationLimit < 0) {
            throw new IllegalArgumentException("a limit on time or iterations cannot be negative");
        }
        if (!(tolerance >= 1e-12 && tolerance <= 1e-4)) {
            throw new IllegalArgumentException("the tolerance must be from 1e-12 to 1e-4, but is " + tolerance);
        }
        this.timeLimit = timeLimit;
        this.iterationLimit = iterationLimit;
        this.conflictTimeLimit = conflictTimeLimit;
        this.tolerance = tolerance;
    }

    /** Bounds the time of each solve by the clock, including its search for a conflict. */
    public LpSolver withTimeLimit(Duration limit) {
        return new LpSolver(limit, iterationLimit, conflictTimeLimit, tolerance);
    }

    /** Bounds the simplex iterations of each solve. */
    public LpSolver withIterationLimit(long limit) {
        return new LpSolver(timeLimit, limit, conflictTimeLimit, tolerance);
    }

    /** Bounds the search for an irreducible conflict. With zero, the conflict is all that the Farkas certificate uses. */
    public LpSolver withConflictTimeLimit(Duration limit) {
        return new LpSolver(timeLimit, iterationLimit, limit, tolerance);
    }

    /** Sets the largest of the {@link Residuals} that an optimal result may have, from 1e-12 to 1e-4. */
    public LpSolver withTolerance(double largestResidual) {
        return new LpSolver(timeLimit, iterationLimit, conflictTimeLimit, largestResidual);
    }

    /** Solves from nothing. */
    public LpResult solve(LinearProgram program) {
        return begin(program).from(null);
    }

    /** Solves from the basis of a similar program, which after a small change takes few iterations or none. */
    public LpResult solve(LinearProgram program, Basis start) {
        return begin(program).from(start.statuses(program.columnCount(), program.rowCount()));
    }

    private CheckedSolve begin(LinearProgram program) {
        return new CheckedSolve(program, new Budget(timeLimit, iterationLimit), tolerance, conflictTimeLimit);
    }
}
