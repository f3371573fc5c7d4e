package retort.lp.parametric;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import retort.lp.Basis;
import retort.lp.LinearProgram;
import retort.lp.LpResult;
import retort.lp.LpSolver;
import retort.lp.Range;
import retort.lp.Ranges;
import retort.lp.Sense;
import retort.lp.Solution;
import retort.lp.Variable;

/**
 * The optimum z(θ) is convex or concave and piecewise linear, and each solve gives a tangent to it. Where two tangents cross,
 * either z lies on both, and that is a breakpoint, or a solve there gives a new tangent between them (Eisner and
 * Severance). Unlike stepping from basis to basis, this takes no step for the many bases of a degenerate piece.
 */
public final class Parametric {
    private static final int MOST_SOLVES = 20_000;
    /** Slopes, places and objectives that differ by less than this share of their size differ by rounding. */
    private static final double SAME = 1e-10;

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private record Tangent(double at, double objective, double slope) {
        double valueAt(double theta) {
            return slope == 0 ? objective : objective + slope * (theta - at);
        }
    }

    private final LpSolver solver;
    private final LinearProgram program;
    /** The row whose right-hand side moves, or the column whose cost does. */
    private final Variable moving;

    private final List<Piece> pieces = new ArrayList<>();
    private Basis basis;
    private int solves;

    private Parametric(LpSolver solver, LinearProgram program, Solution optimum, Variable moving) {
        this.solver = solver;
        this.program = program;
        this.moving = moving;
        basis = optimum.basis();
    }

    /**
     * The pieces, in rising order, as a row's right-hand side or a column's cost moves between two values, which may be
     * infinite. Where they end sooner, the program is infeasible beyond (for a row) or unbounded (for a column).
     *
     * @param optimum a solution of the program as it is
     * @throws IllegalArgumentException if the row is neither an equation nor has just one limit
     * @throws ArithmeticException if a solve stops without an answer, or 20,000 solves are not enough
     */
    public static List<Piece> trace(
            LpSolver solver, LinearProgram program, Solution optimum, Variable moving, double from, double to) {
        if (!(from <= to) || from == INFINITY || to == -INFINITY) {
            throw new IllegalArgumentException("there is no number from " + from + " to " + to);
        } else if (Double.isNaN(present(program, moving))) {
            throw new IllegalArgumentException("the row " + moving.name(program) + " has no single right-hand side");
        }
        return new Parametric(solver.withConflictTimeLimit(Duration.ZERO), program, optimum, moving).trace(from, to);
    }

    /** The cost or the right-hand side as it is, or NaN for a row with two different limits or none. */
    public static double present(LinearProgram program, Variable moving) {
        if (!moving.isRow()) {
            return program.cost(moving.index());
        }
        double lower = program.rowLower(moving.index());
        double upper = program.rowUpper(moving.index());
        if (Double.isFinite(lower) != Double.isFinite(upper)) {
            return Double.isFinite(lower) ? lower : upper;
        }
        return lower == upper ? lower : Double.NaN;
    }

    private List<Piece> trace(double from, double to) {
        double start = Math.max(from, edge(-1));
        double end = Math.min(to, edge(1));
        if (start <= end) {
            double inside = Math.max(start, Math.min(end, present(program, moving)));
            Tangent first = tangent(Double.isFinite(start) ? start : pastLastBreakpoint(inside, -1));
            Tangent last = tangent(Double.isFinite(end) ? end : pastLastBreakpoint(inside, 1));
            extend(start, first.at, first);
            refine(first, last);
            extend(last.at, end, last);
            if (pieces.isEmpty()) {
                pieces.add(new Piece(start, end, first.objective, first.objective, first.slope));
            }
        }
        return List.copyOf(pieces);
    }

    /** How far θ can go in a direction, +1 or −1, and leave an optimum. */
    private double edge(int direction) {
        int k = moving.index();
        if (moving.isRow() && Double.isInfinite(direction > 0 ? program.rowLower(k) : program.rowUpper(k))) {
            return direction * INFINITY; // This only loosens the row.
        }
        LinearProgram.Builder reach = program.toBuilder().objectiveConstant(0);
        return moving.isRow() ? furthestActivity(reach, direction) : furthestCost(reach, direction);
    }

    private double furthestActivity(LinearProgram.Builder reach, int direction) {
        for (int j = 0; j < program.columnCount(); j++) {
            reach.cost(j, program.coefficient(moving.index(), j));
        }
        reach.rowBounds(moving.index(), -INFINITY, INFINITY).sense(direction > 0 ? Sense.MAXIMIZE : Sense.MINIMIZE);
        LpResult result = solver.solve(reach.build(), basis);
        return result instanceof LpResult.Unbounded
                ? direction * INFINITY
                : optimal(result).objective();
    }

    /**
     * The program turns unbounded when some ray r starts to pay. Among the rays with one unit of the column, in the direction
     * that the change favours, the best of the other costs says when: θ·r + c·(the rest) = 0.
     */
    private double furthestCost(LinearProgram.Builder rays, int direction) {
        int k = moving.index();
        int step = program.sense() == Sense.MAXIMIZE ? direction : -direction;
        if (Double.isFinite(step > 0 ? program.columnUpper(k) : program.columnLower(k))) {
            return direction * INFINITY;
        }
        for (int i = 0; i < program.rowCount(); i++) {
            rays.rowBounds(i, recession(program.rowLower(i)), recession(program.rowUpper(i)));
        }
        for (int j = 0; j < program.columnCount(); j++) {
            rays.columnBounds(j, recession(program.columnLower(j)), recession(program.columnUpper(j)));
        }
        LpResult result =
                solver.solve(rays.columnBounds(k, step, step).cost(k, 0).build(), basis);
        return result instanceof LpResult.Infeasible
                ? direction * INFINITY
                : 0 - step * optimal(result).objective();
    }

    private static double recession(double limit) {
        return Double.isFinite(limit) ? 0 : limit;
    }

    /** Strides out until a basis holds for ever. */
    private double pastLastBreakpoint(double start, int direction) {
        double theta = start;
        while (true) {
            Ranges ranges = solveAt(theta).solution().ranges();
            Range range = moving.isRow() ? ranges.rightHandSide(moving.index()) : ranges.cost(moving);
            double end = (direction > 0 ? range.upper() : range.lower()).value();
            if (Double.isInfinite(end)) {
                return theta;
            }
            theta = end + direction * Math.max(1, Math.abs(end));
        }
    }

    private void refine(Tangent first, Tangent last) {
        Deque<Tangent> toTheRight = new ArrayDeque<>(List.of(last));
        Tangent left = first;
        while (!toTheRight.isEmpty()) {
            Tangent right = toTheRight.element();
            double crossing = same(left.slope, right.slope)
                    ? right.at
                    : left.at + (right.valueAt(left.at) - left.objective) / (left.slope - right.slope);
            if (crossing <= left.at || same(crossing, left.at)) {
                crossing = left.at;
            } else if (crossing >= right.at || same(crossing, right.at)) {
                crossing = right.at;
            } else {
                Tangent middle = tangent(crossing);
                // A tangent as steep as a neighbour is that neighbour, so there is nothing between them.
                boolean known = same(middle.slope, left.slope) || same(middle.slope, right.slope);
                if (!known && !same(middle.objective, left.valueAt(crossing))) {
                    toTheRight.push(middle);
                    continue;
                }
            }
            extend(left.at, crossing, left);
            extend(crossing, right.at, right);
            left = toTheRight.pop();
        }
    }

    private void extend(double from, double to, Tangent line) {
        if (from >= to) {
            return;
        }
        Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
        if (last != null && same(last.slope(), line.slope)) {
            pieces.set(
                    pieces.size() - 1,
                    new Piece(last.from(), to, last.objectiveFrom(), line.valueAt(to), last.slope()));
        } else {
            pieces.add(new Piece(
                    from, to, last == null ? line.valueAt(from) : last.objectiveTo(), line.valueAt(to), line.slope));
        }
    }

    private static boolean same(double a, double b) {
        return Math.abs(a - b) <= SAME * Math.max(1e-3, Math.max(Math.abs(a), Math.abs(b)));
    }

    private Tangent tangent(double theta) {
        LpResult.Optimal result = solveAt(theta);
        Solution solution = result.solution();
        int k = moving.index();
        return new Tangent(theta, result.objective(), moving.isRow() ? solution.dual(k) : solution.value(k));
    }

    private LpResult.Optimal solveAt(double theta) {
        if (++solves > MOST_SOLVES) {
            throw new ArithmeticException("the curve has too many pieces; ask for a shorter stretch of it");
        }
        LinearProgram.Builder changed = program.toBuilder();
        int k = moving.index();
        if (moving.isRow()) {
            changed.rowBounds(k, theta + recession(program.rowLower(k)), theta + recession(program.rowUpper(k)));
        } else {
            changed.cost(k, theta);
        }
        LpResult.Optimal result = optimal(solver.solve(changed.build(), basis));
        basis = result.solution().basis();
        return result;
    }

    private static LpResult.Optimal optimal(LpResult result) {
        if (result instanceof LpResult.Optimal optimal) {
            return optimal;
        }
        boolean limited =
                result instanceof LpResult.Stopped stopped && stopped.reason() != LpResult.Reason.NUMERICAL_TROUBLE;
        throw new ArithmeticException(
                limited
                        ? "a solve along the curve reached its limit"
                        : "rounding errors spoiled a solve along the curve");
    }
}
