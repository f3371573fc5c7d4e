package retort.equilibrium.solver;

import java.util.function.Consumer;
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
        throw new UnsupportedOperationException(method + " is not available yet");
    }

    /** Starts a series of neighbouring problems, such as the points of a sweep. */
    public Series series() {
        return new Series();
    }

    /** Solves one problem after another on one thread. It is fastest while they share their chemical system. */
    public final class Series {
        private Series() {}

        /** Solves from the last answer, if the method can use one. */
        public EquilibriumResult solve(EquilibriumProblem problem) {
            return EquilibriumSolver.this.solve(problem);
        }

        /** Solves without regard to the last answer. */
        public EquilibriumResult solveCold(EquilibriumProblem problem) {
            return EquilibriumSolver.this.solve(problem);
        }
    }
}
