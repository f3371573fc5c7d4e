package retort.mixing.network;

/** Solves (B − A ⊗ I)·x = b, where A is a {@link FlowGraph}'s transport and B has one square block for each point. */
interface GraphSolver {
    /** Returns the solver that suits a graph with so many components at each point. */
    static GraphSolver of(FlowGraph graph, int components) {
        return new BandedSolver(graph, components);
    }

    /** Takes the blocks of B, each by rows, and says whether the matrix is regular and finite. */
    boolean factor(double[] blocks);

    /** Replaces b by x. */
    void solve(double[] b);
}
