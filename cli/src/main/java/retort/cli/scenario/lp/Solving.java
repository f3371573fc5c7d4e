package retort.cli.scenario.lp;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.scenario.Workspace;
import retort.lp.Basis;
import retort.lp.LinearProgram;
import retort.lp.LpResult;
import retort.lp.LpSolver;

/**
 * The solver as a scenario sets it up for its program. In a sweep, a point starts from the basis of the one before it, and the
 * first of a block from that of the sweep's first point. Every run reads that point before any other, so the start, and with it
 * every digit, is the same however the sweep is divided.
 */
public final class Solving {
    private static final double YEAR = 3.2e7;

    private static final Field TIME_LIMIT = Field.optional(
            "timeLimit",
            Shape.number().positive().atMost(YEAR),
            "The seconds after which a solve stops. By default there is no limit.");
    private static final Field ITERATION_LIMIT = Field.optional(
            "iterationLimit",
            Shape.integer(0, 1_000_000_000_000L),
            "The simplex iterations after which a solve stops. By default there is no limit.");
    private static final Field CONFLICT_TIME_LIMIT = Field.optional(
            "conflictTimeLimit",
            Shape.number().nonNegative().atMost(YEAR),
            "The seconds that may go into narrowing down why there is no feasible point. By default 10.");
    private static final Field TOLERANCE = Field.optional(
            "tolerance",
            Shape.number().atLeast(1e-12).atMost(1e-4),
            "How far a constraint, or a condition for the optimum, may be missed. By default 1e-7.");

    public static final List<Field> FIELDS = List.of(TIME_LIMIT, ITERATION_LIMIT, CONFLICT_TIME_LIMIT, TOLERANCE);

    private static final class Latest {
        private @Nullable Basis basis;
    }

    private record First(Solving solving) {}

    private final LinearProgram program;
    private final LpSolver solver;
    private final Latest latest;
    private final Solving first;
    private @Nullable LpResult cold;

    public Solving(LinearProgram program, Node scenario, Workspace workspace) {
        this.program = program;
        LpSolver set = new LpSolver();
        set = TIME_LIMIT.isIn(scenario) ? set.withTimeLimit(seconds(TIME_LIMIT, scenario)) : set;
        set = ITERATION_LIMIT.isIn(scenario) ? set.withIterationLimit(ITERATION_LIMIT.integer(scenario, 0)) : set;
        set = CONFLICT_TIME_LIMIT.isIn(scenario)
                ? set.withConflictTimeLimit(seconds(CONFLICT_TIME_LIMIT, scenario))
                : set;
        solver = TOLERANCE.isIn(scenario) ? set.withTolerance(TOLERANCE.number(scenario)) : set;
        latest = workspace.reuse(Latest.class, Latest.class, Latest::new);
        first = workspace.share(First.class, First.class, () -> new First(this)).solving;
    }

    private static Duration seconds(Field field, Node scenario) {
        return Duration.ofNanos((long) Math.ceil(field.number(scenario) * 1e9));
    }

    public LpSolver solver() {
        return solver;
    }

    public LpResult solve() {
        if (latest.basis == null && first.solveCold() instanceof LpResult.Optimal optimal) {
            latest.basis = optimal.solution().basis();
        }
        LpResult result = latest.basis == null || first == this ? solveCold() : solver.solve(program, latest.basis);
        if (result instanceof LpResult.Optimal optimal) {
            latest.basis = optimal.solution().basis();
        }
        return result;
    }

    private synchronized LpResult solveCold() {
        if (cold == null) {
            cold = solver.solve(program);
        }
        return cold;
    }
}
