package retort.equilibrium.method;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import retort.equilibrium.Certificate;
import retort.equilibrium.ChemicalSystem;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.EquilibriumResult;
import retort.equilibrium.method.PhaseSearch.Start;

/**
 * The production path, for the problems of one chemical system. {@link PhaseSearch} is tried from the last answer, then
 * from {@link LinearStart}, then from each level of {@link Continuation}, until the certificate accepts an answer.
 * If none does, the totals are read with another {@link Rounding}, and at last replaced by a {@link NearbyFeed}.
 */
public final class AutoMethod {
    private static final Tolerance TOLERANCE = new Tolerance(1e-10, 1e-10, 1e-10);

    private final Components basis;
    private final LinearStart linearStart;
    private final Assemblage phases;
    private final PhaseSearch search;
    private @Nullable Trend trend;
    private boolean hasAnswer;
    private int iterationsBefore;

    /** Makes room for problems of the same system as this one. An instance belongs to one thread. */
    public AutoMethod(EquilibriumProblem problem) {
        basis = new Components(problem);
        linearStart = new LinearStart(basis);
        phases = new Assemblage(basis);
        search = new PhaseSearch(basis, phases);
    }

    public ChemicalSystem system() {
        return basis.system;
    }

    /** Solves a problem, starting from the last answer if {@code warm} and there is one. */
    public EquilibriumResult solve(EquilibriumProblem problem, boolean warm) {
        iterationsBefore = search.iterations();
        EquilibriumResult result = warm && hasAnswer && carryOver(problem) ? solveWarm() : null;
        if (result == null) {
            result = solveCold(problem);
        }
        hasAnswer = result instanceof EquilibriumResult.Solved;
        if (result instanceof EquilibriumResult.Unconverged || result instanceof EquilibriumResult.Infeasible) {
            EquilibriumResult rescued = solveWithinRounding(problem);
            return rescued != null ? rescued : result;
        }
        return result;
    }

    /** Tries other readings of totals that may be within rounding of what the species cannot hold. Null if all fail. */
    private @Nullable EquilibriumResult solveWithinRounding(EquilibriumProblem problem) {
        EquilibriumResult.Solved solved =
                firstSolved(problem, List.of(Rounding.MAKE_ROOM, Rounding.COARSE, Rounding.FINE));
        if (solved != null) {
            return solved;
        }
        EquilibriumProblem nearby = NearbyFeed.find(basis);
        solved = nearby == null ? null : firstSolved(nearby, List.of(Rounding.values()));
        if (solved == null) {
            return null;
        }
        EquilibriumResult judged = TOLERANCE.judge(asAnswerTo(problem, solved.equilibrium()), solved.iterations());
        return judged instanceof EquilibriumResult.Solved ? judged : null;
    }

    private EquilibriumResult.@Nullable Solved firstSolved(EquilibriumProblem problem, List<Rounding> roundings) {
        try {
            for (Rounding rounding : roundings) {
                basis.rounding = rounding;
                if (linearStart.isFeasible(problem) && solveCold(problem) instanceof EquilibriumResult.Solved solved) {
                    return solved;
                }
            }
            return null;
        } finally {
            basis.rounding = Rounding.USUAL;
        }
    }

    /** The same amounts and potentials, to be judged by another problem's totals. */
    private Equilibrium asAnswerTo(EquilibriumProblem problem, Equilibrium answer) {
        boolean[] unbounded = new boolean[basis.balances];
        for (int i = 0; i < unbounded.length; i++) {
            unbounded[i] = !answer.hasFinitePotential(i);
        }
        return new Equilibrium(
                problem,
                IntStream.range(0, basis.phases())
                        .mapToDouble(answer::phaseMoles)
                        .toArray(),
                IntStream.range(0, basis.species).mapToDouble(answer::fraction).toArray(),
                IntStream.range(0, basis.balances)
                        .mapToDouble(answer::potential)
                        .toArray(),
                unbounded);
    }

    /** Moves the last answer over to a new problem, and says whether it can start the search there. */
    private boolean carryOver(EquilibriumProblem problem) {
        if (basis.leavesOutTheSame(problem)) {
            return basis.carryOver(problem);
        }
        // A search over temperature crosses the ends of hundreds of ranges, and most are those of absent species.
        if (trend != null) {
            trend.forget();
        }
        return basis.survivesIn(problem) && basis.carryOver(problem) && phases.sortAgain();
    }

    private @Nullable EquilibriumResult solveWarm() {
        if (trend == null) {
            trend = new Trend(basis, phases);
        }
        trend.remember(phases.logActivity);
        return attempt(trend.extend() ? Start.CLOSE : Start.ANYWHERE, 0);
    }

    private EquilibriumResult solveCold(EquilibriumProblem problem) {
        if (trend != null) {
            trend.forget();
        }
        EquilibriumResult result = linearStart.solve(problem);
        if (result == null) {
            basis.price();
            phases.takeLinearOptimum();
            result = attempt(Start.ANYWHERE, 0);
        }
        return result != null ? result : solveByContinuation(problem);
    }

    private EquilibriumResult solveByContinuation(EquilibriumProblem problem) {

        linearStart.solve(problem);
        Continuation path = new Continuation(basis);
        while (path.descend()) {
            if (!path.canPropose()) {
                continue;
            }
            for (Start start : List.of(Start.ANYWHERE, Start.LAST_RESORT)) {
                path.propose(phases);
                EquilibriumResult result = attempt(start, path.iterations());
                if (result != null) {
                    return result;
                }
            }
            List<String> runaways = path.runaways();
            if (!runaways.isEmpty()) {
                return new EquilibriumResult.Unbounded(runaways);
            }
        }

        path.propose(phases);
        return TOLERANCE.judge(phases.answer(), search.iterations() - iterationsBefore + path.iterations());
    }

    private @Nullable EquilibriumResult attempt(Start start, int otherIterations) {
        if (!search.run(start)) {
            return null;
        }
        Equilibrium answer = phases.answer();
        Certificate certificate = Certificate.of(answer);
        int iterations = search.iterations() - iterationsBefore + otherIterations;
        return TOLERANCE.accepts(certificate) ? new EquilibriumResult.Solved(answer, certificate, iterations) : null;
    }
}
