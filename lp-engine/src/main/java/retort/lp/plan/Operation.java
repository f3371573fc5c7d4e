package retort.lp.plan;

import java.util.Map;
import retort.lp.Solution;
import retort.lp.Terms;

/** How the plant runs at an optimum. Periods count from 0, and a name that the plan lacks is an illegal argument. */
public final class Operation {
    private final Matrix matrix;
    private final Solution solution;

    Operation(Matrix matrix, Solution solution) {
        this.matrix = matrix;
        this.solution = solution;
    }

    public double amount(Flow flow, int period) {
        return solution.value(matrix.column(flow, period));
    }

    /** What a flow adds to the profit in a period. */
    public double profit(Flow flow, int period) {
        return amount(flow, period) * matrix.program.cost(matrix.column(flow, period)) + 0.0;
    }

    /** The sum of a unit's feeds. */
    public double throughput(String unit, int period) {
        return named(matrix.plan.units(), unit).feeds().keySet().stream()
                .mapToDouble(stream -> amount(new Flow(Flow.Type.FEED, unit, stream), period))
                .sum();
    }

    /** How much of a product is blended, which is what is sold unless it is stored. */
    public double blended(String product, int period) {
        return named(matrix.plan.products(), product).components().stream()
                .mapToDouble(stream -> amount(new Flow(Flow.Type.BLEND, product, stream), period))
                .sum();
    }

    /** A quality of the period's blend, or NaN if none is blended or a component lacks the quality. */
    public double quality(String product, String quality, int period) {
        double sum = 0;
        for (String stream : named(matrix.plan.products(), product).components()) {
            double own = matrix.plan.quality(stream, quality);
            sum += own * amount(new Flow(Flow.Type.BLEND, product, stream), period);
        }
        return sum / blended(product, period);
    }

    /** How much of a stream is bought or made, apart from what comes out of stock. */
    public double supply(String stream, int period) {
        Terms terms = matrix.program.row(matrix.row(new Network.Balance(stream, false), period));
        int firstOfPeriod = period * matrix.network.flows.size();
        double supply = 0;
        for (int k = 0; k < terms.size(); k++) {
            supply +=
                    terms.index(k) < firstOfPeriod ? 0 : Math.max(0, -terms.value(k) * solution.value(terms.index(k)));
        }
        return supply;
    }

    /** The rise in profit for a further unit of a stream, by the dual of its balance. */
    public double marginalValue(String stream, int period) {
        return solution.dual(matrix.row(new Network.Balance(stream, false), period));
    }

    /** The amount or the quality that a limit applies to. */
    public double level(Limit limit) {
        String owner = limit.owner();
        int period = limit.period();
        return switch (limit.type()) {
            case PURCHASE -> amount(Flow.of(Flow.Type.PURCHASE, owner), period);
            case THROUGHPUT -> throughput(owner, period);
            case FLUX -> amount(Flow.of(Flow.Type.REACTION, owner), period);
            case SALES -> amount(Flow.of(Flow.Type.SALE, owner), period);
            case QUALITY -> quality(owner, limit.quality(), period);
            case STOCK, CLOSING_STOCK -> amount(Flow.of(Flow.Type.STOCK, owner), period);
        };
    }

    private static <T> T named(Map<String, T> parts, String name) {
        T part = parts.get(name);
        if (part == null) {
            throw new IllegalArgumentException("the plan has nothing of this sort called " + name);
        }
        return part;
    }
}
