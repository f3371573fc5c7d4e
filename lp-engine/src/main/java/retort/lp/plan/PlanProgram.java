package retort.lp.plan;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import retort.lp.LinearProgram;
import retort.lp.LpResult;
import retort.lp.LpSolver;
import retort.lp.Solution;

/**
 * A plan as a linear program, and the way back from the program's result to the plant.
 *
 * <pre>{@code
 * PlanProgram planned = new PlanProgram(plan);
 * if (solver.solve(planned.program()) instanceof LpResult.Optimal best) {
 *     Operation operation = planned.operation(best.solution());
 * }
 * }</pre>
 */
public final class PlanProgram {
    /** The most coefficients that a plan's program may have. */
    public static final int MOST_COEFFICIENTS = 1_000_000;

    private final Matrix matrix;

    /**
     * Writes the program.
     *
     * @throws PlanException if a stream has a loose end, or a component lacks a quality that is limited
     * @throws IllegalArgumentException if the plan is too large
     */
    public PlanProgram(Plan plan) {
        Network network = new Network(plan);
        long size = 0;
        for (Map.Entry<Flow, Map<Network.Balance, Double>> flow : network.flows.entrySet()) {
            Plan.Product product = flow.getKey().type() == Flow.Type.BLEND
                    ? plan.products().get(flow.getKey().owner())
                    : null;
            size += 1
                    + flow.getValue().size()
                    + (product == null ? 0 : 2L * product.qualities().size());
        }
        size *= plan.periods().size();
        if (size > MOST_COEFFICIENTS) {
            throw new IllegalArgumentException(
                    "the plan is too large: it needs " + size + " coefficients, and the limit is " + MOST_COEFFICIENTS);
        }
        matrix = new Matrix(plan, network);
    }

    public Plan plan() {
        return matrix.plan;
    }

    /** The program, whose objective is the profit over all periods. */
    public LinearProgram program() {
        return matrix.program;
    }

    /** The streams, in the order in which the plan first names them. */
    public List<String> streams() {
        return matrix.network.balances.stream()
                .filter(balance -> !balance.ofProduct())
                .map(Network.Balance::name)
                .toList();
    }

    public Operation operation(Solution optimum) {
        return new Operation(matrix, optimum);
    }

    /** What loosening each limit is worth, period by period. At a degenerate optimum this takes further solves. */
    public List<Worth> worths(Solution optimum, LpSolver solver) {
        return new Valuation(matrix, optimum, solver).worths();
    }

    /** The limits that cannot hold together, given that every stream balances. This takes further solves. */
    public Clash clash(LpResult.Infeasible proof, LpSolver solver) {
        return Clash.of(matrix, proof, solver);
    }

    /** The flows that grow without limit. */
    public List<Flow> runaway(LpResult.Unbounded proof) {
        return matrix.network.flows.keySet().stream()
                .filter(flow -> IntStream.range(0, plan().periods().size())
                        .anyMatch(t -> proof.ray().get(matrix.column(flow, t)) != 0))
                .toList();
    }
}
