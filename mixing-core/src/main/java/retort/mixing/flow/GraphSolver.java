package retort.mixing.flow;

/** Solves (B − A ⊗ I)·x = b, where A is a {@link FlowGraph}'s transport and B has one square block for each point. */
public interface GraphSolver {
    /** Returns the solver that suits a graph, given the usual size of each component at a point. */
    static GraphSolver of(FlowGraph graph, double[] scale) {
        return BandedSolver.isQuick(graph, scale.length)
                ? new BandedSolver(graph, scale.length)
                : new IterativeSolver(graph, scale);
    }

    /** Takes the blocks of B, each by rows, and says whether the matrix is regular and finite. */
    boolean factor(double[] blocks);

    /** Replaces b by x, or by NaN if it cannot be found. */
    void solve(double[] b);
}
