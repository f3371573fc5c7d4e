package retort.equilibrium.method;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.EquilibriumResult;
import retort.equilibrium.Iteration;

/**
 * The four classical methods. All get the balances from {@link LinearStart}, without those that are dependent and the
 * species that are forced to zero, so that they agree on which problems have no solution and why.
 */
public enum ClassicalMethod {
    DANTZIG_GRID(DantzigGrid.TOLERANCE, (basis, progress) -> new DantzigGrid(basis, progress).run()),
    DANTZIG_COLUMNS(DantzigColumns.TOLERANCE, (basis, progress) -> new DantzigColumns(basis, progress).run()),
    BIGELOW(Bigelow.TOLERANCE, (basis, progress) -> new Bigelow(basis, InteriorStart.find(basis), progress).run()),
    RAND(Rand.TOLERANCE, (basis, progress) -> new Rand(basis, InteriorStart.find(basis), progress).run());

    private final Tolerance tolerance;
    private final BiConsumer<Components, Progress> iterate;

    ClassicalMethod(Tolerance tolerance, BiConsumer<Components, Progress> iterate) {
        this.tolerance = tolerance;
        this.iterate = iterate;
    }

    /** Solves, and hands each iteration to {@code log}. */
    public EquilibriumResult solve(EquilibriumProblem problem, Consumer<Iteration> log) {
        Components basis = new Components(problem);
        EquilibriumResult refusal = new LinearStart(basis).solve(problem);
        if (refusal != null) {
            return refusal;
        }
        Progress progress = new Progress(basis, tolerance, log);
        iterate.accept(basis, progress);
        return progress.result();
    }
}
