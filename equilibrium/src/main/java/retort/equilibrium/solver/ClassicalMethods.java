package retort.equilibrium.solver;

import java.util.function.Consumer;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.EquilibriumResult;

/**
 * Runs one of the four classical methods. All get the balances from {@link LinearStart}, without those that are
 * dependent and the species that are forced to zero, so that they agree on which problems have no solution and why.
 */
final class ClassicalMethods {
    private ClassicalMethods() {}

    static EquilibriumResult solve(Method method, EquilibriumProblem problem, Consumer<Iteration> log) {
        Components basis = new Components(problem);
        EquilibriumResult refusal = new LinearStart(basis).solve(problem);
        if (refusal != null) {
            return refusal;
        }
        Progress progress = new Progress(basis, tolerance(method), log);
        switch (method) {
            case DANTZIG_GRID -> new DantzigGrid(basis, progress).run();
            case DANTZIG_COLUMNS -> new DantzigColumns(basis, progress).run();
            case BIGELOW -> new Bigelow(basis, InteriorStart.find(basis), progress).run();
            default -> new Rand(basis, InteriorStart.find(basis), progress).run();
        }
        return progress.result();
    }

    private static Tolerance tolerance(Method method) {
        return switch (method) {
            case DANTZIG_GRID -> DantzigGrid.TOLERANCE;
            case DANTZIG_COLUMNS -> DantzigColumns.TOLERANCE;
            case BIGELOW -> Bigelow.TOLERANCE;
            case RAND -> Rand.TOLERANCE;
            case AUTO -> throw new IllegalArgumentException("auto is not a classical method");
        };
    }
}
