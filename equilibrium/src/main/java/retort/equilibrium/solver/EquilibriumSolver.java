package retort.equilibrium.solver;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.EquilibriumResult;
import retort.equilibrium.Iteration;
import retort.equilibrium.method.AutoMethod;
import retort.equilibrium.method.ClassicalMethod;

/** Finds the least free energy, with no first guess. Threads can share a solver. */
public final class EquilibriumSolver {
    private final Method method;

    /** A solver that uses {@link Method#AUTO}. */
    public EquilibriumSolver() {
        this(Method.AUTO);
    }

    /** A solver that uses this method. */
    public EquilibriumSolver(Method method) {
        this.method = Objects.requireNonNull(method, "method");
    }

    /** Finds the minimum, or says why there is none. */
    public EquilibriumResult solve(EquilibriumProblem problem) {
        return solve(problem, iteration -> {});
    }

    /** Solves, and hands each iteration of a classical method to {@code log}. {@link Method#AUTO} logs nothing. */
    public EquilibriumResult solve(EquilibriumProblem problem, Consumer<Iteration> log) {
        return switch (method) {
            case AUTO -> new AutoMethod(problem).solve(problem, false);
            case DANTZIG_GRID -> ClassicalMethod.DANTZIG_GRID.solve(problem, log);
            case DANTZIG_COLUMNS -> ClassicalMethod.DANTZIG_COLUMNS.solve(problem, log);
            case BIGELOW -> ClassicalMethod.BIGELOW.solve(problem, log);
            case RAND -> ClassicalMethod.RAND.solve(problem, log);
        };
    }

    /** Starts a series of neighbouring problems, such as the points of a sweep. */
    public Series series() {
        return new Series();
    }

    /** Solves one problem after another on one thread. It is fastest while they share their chemical system. */
    public final class Series {
        private @Nullable AutoMethod auto;

        private Series() {}

        /** Solves from the last answer, if the method can use one. */
        public EquilibriumResult solve(EquilibriumProblem problem) {
            return solve(problem, true);
        }

        /** Solves without regard to the last answer, but in the memory that the series already has. */
        public EquilibriumResult solveCold(EquilibriumProblem problem) {
            return solve(problem, false);
        }

        private EquilibriumResult solve(EquilibriumProblem problem, boolean warm) {
            if (method != Method.AUTO) {
                return EquilibriumSolver.this.solve(problem);
            }
            if (auto == null || auto.system() != problem.system()) {
                auto = new AutoMethod(problem);
            }
            return auto.solve(problem, warm);
        }
    }
}
