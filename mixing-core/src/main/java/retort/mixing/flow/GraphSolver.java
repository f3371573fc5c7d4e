package retort.mixing.flow;

/** Solves (B − A ⊗ I)·x = b, where A is a {@link FlowGraph}'s transport and B has one square block for each point. */
public interface GraphSolver {
    /** The tolerance for a solution that is used as it comes. */
    double FULL_ACCURACY = 1e-11;

    /**
     * Returns the solver that suits a graph.
     *
     * @param scale the usual size of each component at a point
     * @param tolerance the relative residual at which an iteration may stop
     */
    static GraphSolver of(FlowGraph graph, double[] scale, double tolerance) {
        return BandedSolver.isQuick(graph, scale.length)
                ? new BandedSolver(graph, scale.length)
                : new IterativeSolver(graph, scale, tolerance);
    }

    /** Takes the blocks of B, each by rows, and says whether the matrix is regular and finite. */
    boolean factor(double[] blocks);

    /** Replaces b by x, or by NaN if it cannot be found. */
    void solve(double[] b);
}
