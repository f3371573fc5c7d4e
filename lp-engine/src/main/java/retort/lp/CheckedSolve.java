package retort.lp;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import retort.lp.analysis.ConflictSearch;
import retort.lp.analysis.Doubts;
import retort.lp.analysis.Farkas;
import retort.lp.analysis.Optimality;
import retort.lp.analysis.Rays;
import retort.lp.exact.Decimals;
import retort.lp.exact.ExactSimplex;
import retort.lp.simplex.Budget;
import retort.lp.simplex.FactoredRates;
import retort.lp.simplex.Findings;
import retort.lp.simplex.Outcome;
import retort.lp.simplex.Rates;
import retort.lp.simplex.Simplex;
import retort.lp.sparse.Program;
import retort.lp.sparse.Vertex;

/**
 * One solve. It runs the simplex method, more carefully each time, until an answer passes its check on the given program. A
 * small program is solved again in exact arithmetic if no answer passes, or if the one that does leaves a doubt.
 */
final class CheckedSolve {
    /** The largest programs, in rows times columns, that are solved exactly to settle a doubt, and for want of any answer. */
    private static final int SIZE_TO_CONFIRM = 2_500;

    private static final int SIZE_TO_RESCUE = 100_000;

    /** In a program whose numbers are closer together than this, what is tiny in an answer is a rounding error. */
    private static final double DOUBTFUL_SPREAD = 1e7;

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
        byte[] scaledBasis = null;
        for (Attempt attempt : Attempt.values()) {
            Simplex simplex = attempt.prepare(program, basis, budget, tolerance);
            LpResult result = switch (simplex.solve(budget, attempt.tolerances(tolerance))) {
                case OPTIMAL -> confirmedOptimal(simplex);
                case INFEASIBLE -> confirmedInfeasible(simplex);
                case UNBOUNDED -> confirmedUnbounded(simplex);
                case OUT_OF_BUDGET -> stopped();
                case STUCK -> null;
            };
            if (result != null) {
                return result;
            }
            basis = simplex.vertex().status;
            scaledBasis = attempt == Attempt.TIGHTER ? basis : scaledBasis;
        }
        LpResult rescued = scaledBasis != null && isWithin(SIZE_TO_RESCUE) ? solveExactly(scaledBasis) : null;
        return rescued != null ? rescued : stopped();
    }

    private @Nullable LpResult confirmedOptimal(Simplex simplex) {
        Vertex vertex = simplex.vertex();
        LpResult result = optimal(vertex, () -> ratesOf(program, vertex.status));
        boolean doubtful = result != null
                && isWithin(SIZE_TO_CONFIRM)
                && Doubts.spread(program) > DOUBTFUL_SPREAD
                && Doubts.leansOnSmallness(program, vertex);
        return doubtful ? secondOpinion(result, simplex) : result;
    }

    /**
     * Ranges end where a rate that is not 0 ends them, and among widely spread coefficients a real rate can be as small as a
     * rounding error. Exact rates settle that, unless the coefficients bring rounding errors of their own.
     */
    private static Rates ratesOf(Program program, byte[] basis) {
        double[] coefficients = program.matrix.value;
        boolean doubtful = size(program) <= SIZE_TO_CONFIRM
                && Doubts.spread(coefficients) > DOUBTFUL_SPREAD
                && Arrays.stream(coefficients).allMatch(Decimals::isTyped);
        Rates exact = doubtful ? ExactSimplex.ratesOf(program, basis) : null;
        return exact != null ? exact : new FactoredRates(program, basis);
    }

    private @Nullable LpResult confirmedUnbounded(Simplex simplex) {
        LpResult result = unbounded(simplex);
        boolean doubtful =
                result != null && isWithin(SIZE_TO_CONFIRM) && !Rays.isImproving(program, simplex.ray(), Doubts.SHARE);
        return doubtful ? secondOpinion(result, simplex) : result;
    }

    /** A point that meets the constraints within the tolerance is not given up for a proof that none meets them exactly. */
    private @Nullable LpResult secondOpinion(@Nullable LpResult first, Simplex simplex) {
        LpResult exact = solveExactly(simplex.vertex().status);
        return exact == null || exact instanceof LpResult.Infeasible ? first : exact;
    }

    private @Nullable LpResult confirmedInfeasible(Simplex simplex) {
        Farkas first = Farkas.check(program, simplex.farkas(), tolerance);
        if (first == null) {
            return null;
        }
        Budget searchBudget = new Budget(budget.timeLeftWithin(conflictTimeLimit), Long.MAX_VALUE);
        ConflictSearch search = new ConflictSearch(program, first, simplex::unit, tolerance, searchBudget);
        double[] weight = search.proof().weight;
        double[] multiplier = Arrays.copyOfRange(weight, program.columns, weight.length);
        boolean inconclusive = !search.isIrreducible() && !searchBudget.isSpent();
        boolean doubtful =
                isWithin(SIZE_TO_CONFIRM) && (inconclusive || Farkas.check(program, multiplier, Doubts.SHARE) == null);
        LpResult exact = doubtful ? solveExactly(simplex.vertex().status) : null;
        return exact != null ? exact : infeasible(multiplier, weight, search.isIrreducible());
    }

    /** The exact answer, or null if it takes too much work or, once rounded to doubles, fails the check that all must pass. */
    private @Nullable LpResult solveExactly(byte[] start) {
        ExactSimplex exact = new ExactSimplex(program);
        Outcome outcome = exact.solve(start, budget);
        return switch (outcome) {
            case OPTIMAL -> optimal(exact.vertex(), () -> exact);
            case UNBOUNDED -> unbounded(exact);
            case INFEASIBLE ->
                Farkas.check(program, exact.farkas(), tolerance) == null
                        ? null
                        : infeasible(exact.farkas(), exact.boundsInProof(), true);
            case OUT_OF_BUDGET, STUCK -> null;
        };
    }

    private boolean isWithin(int most) {
        return size(program) <= most;
    }

    private static long size(Program program) {
        return (long) Math.max(1, program.rows) * Math.max(1, program.columns);
    }

    private LpResult stopped() {
        LpResult.Reason limit =
                budget.isOutOfIterations() ? LpResult.Reason.ITERATION_LIMIT : LpResult.Reason.TIME_LIMIT;
        return new LpResult.Stopped(budget.isSpent() ? limit : LpResult.Reason.NUMERICAL_TROUBLE, budget.iterations());
    }

    private @Nullable LpResult optimal(Vertex vertex, Supplier<Rates> rates) {
        Optimality.roundIntoBounds(program, vertex.value, tolerance);
        Optimality.roundToRightSigns(vertex, tolerance);
        Residuals residuals = new Residuals(
                Optimality.primalResidual(program, vertex.value),
                Optimality.dualResidual(program, vertex),
                Optimality.gap(program, vertex));
        double objective = stated.sense().sign() * program.objective(vertex.value) + stated.objectiveConstant();
        boolean holds =
                residuals.primal() <= tolerance && residuals.dual() <= tolerance && residuals.gap() <= tolerance;
        if (!holds || !Double.isFinite(objective)) {
            return null;
        }
        Solution solution = new Solution(program, vertex, stated.sense(), objective, rates);
        return new LpResult.Optimal(objective, solution, residuals, budget.iterations());
    }

    private @Nullable LpResult unbounded(Findings findings) {
        double[] point = findings.feasiblePoint();
        double[] ray = findings.ray();
        Optimality.roundIntoBounds(program, point, tolerance);
        if (!(Optimality.primalResidual(program, point) <= tolerance && Rays.isImproving(program, ray, tolerance))) {
            return null;
        }
        return new LpResult.Unbounded(listOf(Arrays.copyOf(point, program.columns)), listOf(ray), budget.iterations());
    }

    /** The conflict has the lower bound of each variable with a positive weight, and the upper bound of each with a negative one. */
    private LpResult infeasible(double[] multiplier, double[] weight, boolean irreducible) {
        List<Conflict.Member> members = new ArrayList<>();
        for (int place = 0; place < weight.length; place++) {
            int k = (program.columns + place) % weight.length; // The rows come first.
            if (weight[k] != 0) {
                members.add(new Conflict.Member(Variable.at(k, program.columns), weight[k] < 0));
            }
        }
        return new LpResult.Infeasible(new Conflict(members, irreducible), listOf(multiplier), budget.iterations());
    }

    private LpResult crossedBounds(Variable variable) {
        List<Conflict.Member> both = List.of(new Conflict.Member(variable, false), new Conflict.Member(variable, true));
        return new LpResult.Infeasible(new Conflict(both, true), Collections.nCopies(program.rows, 0.0), 0);
    }

    /** Adding 0.0 turns −0 into 0. */
    private static List<Double> listOf(double[] values) {
        return Arrays.stream(values).map(x -> x + 0.0).boxed().toList();
    }
}
