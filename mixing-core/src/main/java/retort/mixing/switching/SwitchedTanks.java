package retort.mixing.switching;

import java.util.List;
import retort.mixing.flow.FlowGraph;

/**
 * Tanks with one graph of flows for each pattern, all on the same points.
 *
 * @param feedFlow the feed flow in each pattern, over its mean
 * @param meanGraph the flows averaged over time
 */
public record SwitchedTanks(PatternChain chain, List<FlowGraph> graphs, double[] feedFlow, FlowGraph meanGraph) {
    int points() {
        return meanGraph.points();
    }

    /** Returns the share of the product that leaves while a pattern holds. */
    double productShare(int pattern) {
        return chain.share(pattern) * feedFlow[pattern];
    }
}
