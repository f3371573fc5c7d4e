package retort.equilibrium.method;

import java.util.List;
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
        EquilibriumResult result = warm && hasAnswer && basis.carryOver(problem) ? solveWarm() : null;
        if (result == null) {
            result = solveCold(problem);
        }
        if (result instanceof EquilibriumResult.Unconverged || result instanceof EquilibriumResult.Infeasible) {
            hasAnswer = false;
            return solveWithOtherRounding(problem, result);
        }
        hasAnswer = result instanceof EquilibriumResult.Solved;
        return result;
    }

    private EquilibriumResult solveWithOtherRounding(EquilibriumProblem problem, EquilibriumResult failure) {
        for (Rounding rounding : List.of(Rounding.MAKE_ROOM, Rounding.COARSE, Rounding.FINE)) {
            basis.rounding = rounding;
            EquilibriumResult result = solveCold(problem);
            basis.rounding = Rounding.USUAL;
            if (result instanceof EquilibriumResult.Solved) {
                return result;
            }
        }
        return failure;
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
            for (int turn = 0; turn < 2 && path.canPropose(); turn++) {
                path.propose(phases);
                EquilibriumResult result = attempt(turn == 0 ? Start.ANYWHERE : Start.LAST_RESORT, path.iterations());
                if (result != null) {
                    return result;
                }
            }
            List<String> runaways = path.runaways();
            if (!runaways.isEmpty() && path.canPropose()) {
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
