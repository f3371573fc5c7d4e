package retort.lp.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import retort.lp.LinearProgram;
import retort.lp.Sense;
import retort.lp.Variable;
import retort.lp.names.Names;
import retort.lp.plan.Network.Balance;

/**
 * Writes a plan's rows and columns, period by period, in time linear in their number. A balance reads used − made = opening
 * stock, so that its dual is what a further unit of the stream is worth. A limit L on a quality q of a blend of amounts xᵢ reads
 * Σ (qᵢ − L)·xᵢ ≥ 0, or ≤ 0.
 */
final class Matrix {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** The most solves times coefficients that one analysis may take. */
    private static final int EFFORT = 30_000_000;

    final Plan plan;
    final Network network;
    final List<Restriction> restrictions = new ArrayList<>();
    final LinearProgram program;

    private final LinearProgram.Builder builder =
            LinearProgram.builder().sense(Sense.MAXIMIZE).objectiveName("profit");
    private final Map<Flow, Integer> flowNumbers = new HashMap<>();
    private final Map<Balance, Integer> balanceNumbers = new HashMap<>();

    Matrix(Plan plan, Network network) {
        this.plan = plan;
        this.network = network;
        network.flows.keySet().forEach(flow -> flowNumbers.put(flow, flowNumbers.size()));
        network.balances.forEach(balance -> balanceNumbers.put(balance, balanceNumbers.size()));
        int periods = plan.periods().size();
        for (int t = 0; t < periods; t++) {
            for (Balance balance : network.balances) {
                addRow((balance.ofProduct() ? "product." : "stream.") + balance.name(), t, 0, 0);
            }
        }
        for (int t = 0; t < periods; t++) {
            addPeriod(t);
        }
        program = builder.build();
    }

    /** How many further solves an analysis may take. It goes by the program's size and not by time, so that answers repeat. */
    int affordableSolves() {
        return EFFORT / (1 + program.nonzeroCount());
    }

    int column(Flow flow, int period) {
        return period * flowNumbers.size() + numberOf(flow, flowNumbers);
    }

    int row(Balance balance, int period) {
        return period * balanceNumbers.size() + numberOf(balance, balanceNumbers);
    }

    private static <T> int numberOf(T part, Map<T, Integer> numbers) {
        Integer number = numbers.get(part);
        if (number == null) {
            throw new IllegalArgumentException("the plan has no " + part);
        }
        return number;
    }

    private void addPeriod(int t) {
        network.flows.forEach((flow, changes) -> addFlow(flow, changes, t));
        plan.purchases()
                .forEach((name, purchase) -> price(
                        Flow.of(Flow.Type.PURCHASE, name),
                        t,
                        -purchase.price().at(t),
                        Limit.Type.PURCHASE,
                        purchase.amount()));
        plan.units().forEach((name, unit) -> addUnit(name, unit, t));
        plan.reactions().forEach((name, reaction) -> {
            Flow flow = Flow.of(Flow.Type.REACTION, name);
            builder.columnBounds(column(flow, t), reaction.reversible() ? -INFINITY : 0, INFINITY);
            price(flow, t, reaction.value().at(t), Limit.Type.FLUX, reaction.flux());
        });
        plan.products().forEach((name, product) -> addProduct(name, product, t));
        plan.storage().forEach((name, store) -> addStore(name, store, t));
    }

    private void addFlow(Flow flow, Map<Balance, Double> changes, int t) {
        String name = flow.type().name().toLowerCase(Locale.ROOT) + "." + flow.owner()
                + (flow.stream().isEmpty() ? "" : "." + flow.stream());
        int column = builder.addColumn(Names.fresh(inPeriod(name, t), builder::columnIndex), 0, 0, INFINITY);
        changes.forEach((balance, change) -> builder.coefficient(row(balance, t), column, -change));
    }

    private void price(Flow flow, int t, double profit, Limit.Type type, Plan.Span span) {
        int column = column(flow, t);
        builder.cost(column, profit + 0.0);
        restrict(type, flow.owner(), t, span, Variable.column(column), builder.columnLower(column));
    }

    private void addUnit(String name, Plan.Unit unit, int t) {
        Plan.Span span = unit.throughput();
        int row = span.min().at(t) > 0 || span.max().at(t) < INFINITY
                ? addRow("capacity." + name, t, -INFINITY, INFINITY)
                : -1;
        unit.feeds().forEach((stream, feed) -> {
            int column = column(new Flow(Flow.Type.FEED, name, stream), t);
            builder.cost(column, 0 - unit.cost().at(t) - feed.cost().at(t));
            if (row >= 0) {
                builder.coefficient(row, column, 1);
            }
        });
        if (row >= 0) {
            restrict(Limit.Type.THROUGHPUT, name, t, span, Variable.row(row), 0);
        }
    }

    private void addProduct(String name, Plan.Product product, int t) {
        price(Flow.of(Flow.Type.SALE, name), t, product.price().at(t), Limit.Type.SALES, product.sales());
        product.qualities().forEach((quality, span) -> {
            for (boolean upper : new boolean[] {false, true}) {
                double value = (upper ? span.max() : span.min()).at(t);
                addQuality(product, new Limit(Limit.Type.QUALITY, name, quality, t, upper, value));
            }
        });
    }

    private void addQuality(Plan.Product product, Limit limit) {
        if (Double.isFinite(limit.value())) {
            String name = (limit.upper() ? "max." : "min.") + limit.owner() + "." + limit.quality();
            int row = addRow(name, limit.period(), -INFINITY, INFINITY);
            for (String stream : product.components()) {
                double quality = plan.quality(stream, limit.quality());
                int column = column(new Flow(Flow.Type.BLEND, limit.owner(), stream), limit.period());
                builder.coefficient(row, column, quality - limit.value());
            }
            impose(new Restriction(limit, Variable.row(row), limit.upper() ? INFINITY : -INFINITY), 0);
        }
    }

    private void addStore(String name, Plan.Store store, int t) {
        Flow flow = Flow.of(Flow.Type.STOCK, name);
        price(flow, t, -store.cost().at(t), Limit.Type.STOCK, store.stock());
        for (Balance balance : network.flows.getOrDefault(flow, Map.of()).keySet()) {
            if (t == 0) {
                builder.rowBounds(row(balance, 0), store.opening(), store.opening());
            } else {
                builder.coefficient(row(balance, t), column(flow, t - 1), -1);
            }
        }
        if (store.closing() != null && t == plan.periods().size() - 1) {
            int row = addRow("closing." + name, t, -INFINITY, INFINITY);
            builder.coefficient(row, column(flow, t), 1);
            Schedule closing = Schedule.of(store.closing());
            restrict(Limit.Type.CLOSING_STOCK, name, t, new Plan.Span(closing, closing), Variable.row(row), 0);
        }
    }

    /** Imposes those sides of a span that say more than that the amount is at least {@code floor}. */
    private void restrict(Limit.Type type, String owner, int t, Plan.Span span, Variable variable, double floor) {
        double min = span.min().at(t);
        double max = span.max().at(t);
        if (min > floor) {
            impose(new Restriction(new Limit(type, owner, "", t, false, min), variable, floor), min);
        }
        if (max < INFINITY) {
            impose(new Restriction(new Limit(type, owner, "", t, true, max), variable, INFINITY), max);
        }
    }

    private void impose(Restriction restriction, double bound) {
        restriction.move(builder, bound);
        restrictions.add(restriction);
    }

    private int addRow(String name, int t, double lower, double upper) {
        return builder.addRow(Names.fresh(inPeriod(name, t), builder::rowIndex), lower, upper);
    }

    private String inPeriod(String stem, int t) {
        return (plan.periods().size() > 1 ? stem + "@" + plan.periods().get(t) : stem)
                .replace(' ', '_')
                .replace('-', '_');
    }
}
