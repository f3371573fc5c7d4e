package retort.lp.plan;

import java.util.List;
import retort.lp.LinearProgram;
import retort.lp.LpResult;
import retort.lp.LpSolver;
import retort.lp.Range;
import retort.lp.Ranges;
import retort.lp.Solution;

/**
 * Finds what each limit is worth. A dual gives that only if the basis survives a step in the loosening direction. Plants are
 * full of cases where it does not, such as two units in a row with equal capacities, of which one gets the whole dual though
 * enlarging it alone gains nothing. Such a limit is loosened a little, and the dual is read again.
 */
final class Valuation {

    /** Relative steps: one that is mere rounding, and one that is well clear of the solver's tolerance. */
    private static final double NO_ROOM = 1e-9;

    private static final double STEP = 1e-4;

    /** A shorter step would be lost in that tolerance, whatever the size of the limit. */
    private static final double LEAST_STEP = 1e-6;

    private final Matrix matrix;
    private final Solution optimum;
    private final Operation operation;
    private final LpSolver solver;
    private final Ranges ranges;
    private final boolean degenerate;
    private int solvesLeft;

    Valuation(Matrix matrix, Solution optimum, LpSolver solver) {
        this.matrix = matrix;
        this.optimum = optimum;
        this.solver = solver;
        operation = new Operation(matrix, optimum);
        ranges = optimum.ranges();
        degenerate = optimum.degenerate();
        solvesLeft = matrix.affordableSolves();
    }

    List<Worth> worths() {
        return matrix.restrictions.stream().map(this::worth).toList();
    }

    private Worth worth(Restriction restriction) {
        Limit limit = restriction.limit();
        // Moving a quality's limit by 1 moves its row by the amount blended.
        double scale = limit.type() == Limit.Type.QUALITY ? operation.blended(limit.owner(), limit.period()) : 1;
        double worth = restriction.gain(optimum) * scale;
        if (worth == 0 || !degenerate) {
            return new Worth(limit, worth, true);
        }
        double bound = restriction.bound(matrix.program);
        double size = scale * (limit.value() == 0 ? 1 : Math.abs(limit.value()));
        Range range = ranges.activity(restriction.variable());
        if (Math.abs((limit.upper() ? range.upper() : range.lower()).value() - bound) > NO_ROOM * size) {
            return new Worth(limit, worth, true);
        } else if (--solvesLeft < 0) {
            return new Worth(limit, worth, false);
        }
        LinearProgram.Builder loosened = matrix.program.toBuilder();
        restriction.move(loosened, bound + (limit.upper() ? 1 : -1) * Math.max(STEP * size, LEAST_STEP));
        return solver.solve(loosened.build(), optimum.basis()) instanceof LpResult.Optimal again
                ? new Worth(limit, restriction.gain(again.solution()) * scale, true)
                : new Worth(limit, worth, false);
    }
}
