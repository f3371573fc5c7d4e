package retort.lp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.lp.analysis.ConflictSearch;
import retort.lp.analysis.Farkas;
import retort.lp.analysis.Optimality;
import retort.lp.analysis.Rays;
import retort.lp.simplex.Budget;
import retort.lp.simplex.Outcome;
import retort.lp.simplex.Simplex;
import retort.lp.sparse.Program;
import retort.lp.sparse.Vertex;

/** One solve: it runs the simplex method, more carefully each time, until an answer passes its check on the given program. */
final class CheckedSolve {
    private final LinearProgram stated;
    private final Program program;
    private final Budget budget;
    private final double tolerance;
    private final Duration conflictTimeLimit;

    CheckedSolve(LinearProgram stated, Budget budget, double tolerance, Duration conflictTimeLimit) {
        this.stated = stated;
        this.program = stated.minimization();
        this.budget = budget;
        this.tolerance = tolerance;
        this.conflictTimeLimit = conflictTimeLimit;
    }

    /** Solves from the given status of each variable, or from nothing. */
    LpResult from(byte @Nullable [] start) {
        for (int k = 0; k < program.variables(); k++) {
            if (program.lower[k] > program.upper[k]) {
                return crossedBounds(Variable.at(k, program.columns));
            }
        }
        byte[] basis = start;
        for (Attempt attempt : Attempt.values()) {
            Simplex simplex = attempt.prepare(program, basis, budget, tolerance);
            Outcome outcome = simplex.solve(budget, attempt.tolerances(tolerance));
            LpResult result = switch (outcome) {
                case OPTIMAL -> optimal(simplex.vertex());
                case INFEASIBLE -> infeasible(simplex);
                case UNBOUNDED -> unbounded(simplex.feasiblePoint(), simplex.ray());
                case OUT_OF_BUDGET ->
                    stopped(budget.isOutOfIterations() ? LpResult.Reason.ITERATION_LIMIT : LpResult.Reason.TIME_LIMIT);
                case STUCK -> null;
            };
            if (result != null) {
                return result;
            }
            basis = simplex.vertex().status;
        }
        return stopped(LpResult.Reason.NUMERICAL_TROUBLE);
    }

    private LpResult stopped(LpResult.Reason reason) {
        return new LpResult.Stopped(reason, budget.iterations());
    }

    private @Nullable LpResult optimal(Vertex vertex) {
        Residuals residuals = new Residuals(
                Optimality.primalResidual(program, vertex.value),
                Optimality.dualResidual(program, vertex),
                Optimality.gap(program, vertex));
        if (!(residuals.primal() <= tolerance && residuals.dual() <= tolerance && residuals.gap() <= tolerance)) {
            return null;
        }
        double objective = stated.sense().sign() * program.objective(vertex.value) + stated.objectiveConstant();
        Solution solution = new BasicSolution(program, vertex, stated.sense(), objective);
        return new LpResult.Optimal(objective, solution, residuals, budget.iterations());
    }

    private @Nullable LpResult unbounded(double[] point, double[] ray) {
        if (!(Optimality.primalResidual(program, point) <= tolerance && Rays.isImproving(program, ray, tolerance))) {
            return null;
        }
        List<Double> columns = Arrays.stream(point, 0, program.columns)
                .map(x -> x + 0.0)
                .boxed()
                .toList();
        return new LpResult.Unbounded(columns, normalized(ray), budget.iterations());
    }

    private @Nullable LpResult infeasible(Simplex simplex) {
        Farkas first = Farkas.check(program, simplex.farkas(), tolerance);
        if (first == null) {
            return null;
        }
        Budget searchBudget = new Budget(budget.timeLeftWithin(conflictTimeLimit), Long.MAX_VALUE);
        ConflictSearch search = new ConflictSearch(program, first, simplex::unit, tolerance, searchBudget);
        double[] weight = search.proof().weight;
        List<Conflict.Member> members = new ArrayList<>();
        for (int place = 0; place < weight.length; place++) {
            int k = (program.columns + place) % weight.length; // The rows come first.
            if (weight[k] != 0) {
                members.add(new Conflict.Member(Variable.at(k, program.columns), weight[k] < 0));
            }
        }
        List<Double> farkas = normalized(Arrays.copyOfRange(weight, program.columns, weight.length));
        return new LpResult.Infeasible(new Conflict(members, search.isIrreducible()), farkas, budget.iterations());
    }

    private LpResult crossedBounds(Variable variable) {
        List<Conflict.Member> both = List.of(new Conflict.Member(variable, false), new Conflict.Member(variable, true));
        return new LpResult.Infeasible(new Conflict(both, true), Collections.nCopies(program.rows, 0.0), 0);
    }

    /** A direction, scaled so that its largest entry is 1 in size. */
    private static List<Double> normalized(double[] direction) {
        double largest = Arrays.stream(direction).map(Math::abs).max().orElse(1);
        return Arrays.stream(direction).map(x -> x / largest + 0.0).boxed().toList();
    }
}
