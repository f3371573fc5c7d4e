package retort.equilibrium.solver;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.EquilibriumResult;

/** Finds the least free energy, with no first guess. Threads can share a solver. */
public final class EquilibriumSolver {
    private final Method method;

    /** A solver that uses {@link Method#AUTO}. */
    public EquilibriumSolver() {
        this(Method.AUTO);
    }

    public EquilibriumSolver(Method method) {
        this.method = method;
    }

    public EquilibriumResult solve(EquilibriumProblem problem) {
        return solve(problem, iteration -> {});
    }

    /** Solves, and hands each iteration of a classical method to {@code log}. */
    public EquilibriumResult solve(EquilibriumProblem problem, Consumer<Iteration> log) {
        if (method == Method.AUTO) {
            return new AutoMethod(problem).solve(problem, false);
        }
        return ClassicalMethods.solve(method, problem, log);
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

        /** Solves without regard to the last answer. */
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
