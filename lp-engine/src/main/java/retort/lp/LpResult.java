package retort.lp;

import java.util.List;

/** What a solve found, with its evidence. The evidence has been checked against the program as it was given. */
public sealed interface LpResult {
    /** Simplex iterations. It is 0 when a warm start's basis was still optimal. */
    long iterations();

    /** An optimal basic solution. The objective includes the program's constant. */
    record Optimal(double objective, Solution solution, Residuals residuals, long iterations) implements LpResult {}

    /**
     * No point meets the constraints and bounds.
     *
     * @param farkas a multiplier yᵢ for each row, positive on a lower limit and negative on an upper one. Adding up the rows
     *     so weighted gives (yᵀA)x ≥ Σ yᵢ·limitᵢ, which no x within its bounds can reach. All are 0 when the conflict is
     *     just a lower bound above its own upper bound.
     */
    record Infeasible(Conflict conflict, List<Double> farkas, long iterations) implements LpResult {
        public Infeasible {
            farkas = List.copyOf(farkas);
        }
    }

    /**
     * The objective improves without limit from a feasible point along a ray.
     *
     * @param point a feasible value for each column
     * @param ray a direction for each column, the largest being 1 in size
     */
    record Unbounded(List<Double> point, List<Double> ray, long iterations) implements LpResult {
        public Unbounded {
            point = List.copyOf(point);
            ray = List.copyOf(ray);
        }
    }

    /** The solver has no answer that it can prove. */
    record Stopped(Reason reason, long iterations) implements LpResult {}

    /** Why a solver stopped without an answer. */
    enum Reason {
        /** See {@link LpSolver#withTimeLimit}. */
        TIME_LIMIT,
        /** See {@link LpSolver#withIterationLimit}. */
        ITERATION_LIMIT,
        /** Rounding errors kept every answer from passing its check. */
        NUMERICAL_TROUBLE
    }
}
