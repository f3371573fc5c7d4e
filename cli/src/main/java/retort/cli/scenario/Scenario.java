package retort.cli.scenario;

import retort.cli.view.SweepView;

/** A problem that has been read and found valid. */
public interface Scenario {
    /**
     * Solves it. An outcome such as "infeasible" is an answer like any other.
     *
     * @throws SolverException if there is no answer to give
     */
    Answer solve();

    /** Says which results of a sweep that starts with this scenario are worth a column and a curve. */
    default void showSweep(SweepView sweep) {}
}
