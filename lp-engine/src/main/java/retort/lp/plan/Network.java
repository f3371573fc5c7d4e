package retort.lp.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The flows of one period, and the balances that they enter: one for each stream, and one for each product. */
final class Network {
    /** A stream's balance, or a product's, which may have the same name. */
    record Balance(String name, boolean ofProduct) {}

    /** For each flow, what a unit of it adds to each balance. A stock takes from its own period and adds to the next. */
    final Map<Flow, Map<Balance, Double>> flows = new LinkedHashMap<>();

    final Set<Balance> balances = new LinkedHashSet<>();

    private final Plan plan;
    private final Map<String, List<Flow>> makers = new LinkedHashMap<>();
    private final Map<String, List<Flow>> users = new LinkedHashMap<>();

    Network(Plan plan) {
        this.plan = plan;
        plan.purchases().keySet().forEach(name -> add(Flow.of(Flow.Type.PURCHASE, name), Map.of(name, 1.0), false));
        plan.units()
                .forEach((name, unit) -> unit.feeds().forEach((stream, feed) -> {
                    Map<String, Double> changes = new LinkedHashMap<>(Map.of(stream, -1.0));
                    feed.yields().forEach((made, amount) -> changes.merge(made, amount, Double::sum));
                    add(new Flow(Flow.Type.FEED, name, stream), changes, false);
                }));
        plan.reactions()
                .forEach((name, reaction) ->
                        add(Flow.of(Flow.Type.REACTION, name), reaction.coefficients(), reaction.reversible()));
        plan.products().forEach(this::addProduct);
        plan.storage().forEach(this::addStore);
        requireBothEnds(
                users, makers, "is used, but nothing makes it: it is not bought, yielded or in the opening stock");
        requireBothEnds(
                makers, users, "is made, but nothing uses it; to let it go, make it a product with a price of 0");
        plan.products().forEach(this::requireQualities);
    }

    private Map<Balance, Double> add(Flow flow, Map<String, Double> changes, boolean eitherWay) {
        Map<Balance, Double> entries = new LinkedHashMap<>();
        changes.forEach((stream, change) -> {
            entries.put(new Balance(stream, false), change);
            // A yield of 0 still names its stream, so that a sweep may pass through 0.
            if (change >= 0 || eitherWay) {
                note(makers, stream, flow);
            }
            if (change <= 0 || eitherWay) {
                note(users, stream, flow);
            }
        });
        balances.addAll(entries.keySet());
        flows.put(flow, entries);
        return entries;
    }

    private static void note(Map<String, List<Flow>> ends, String stream, Flow flow) {
        ends.computeIfAbsent(stream, key -> new ArrayList<>()).add(flow);
    }

    private void addProduct(String name, Plan.Product product) {
        Balance blended = new Balance(name, true);
        for (String stream : product.components()) {
            Flow flow = new Flow(Flow.Type.BLEND, name, stream);
            if (flows.containsKey(flow)) {
                throw new PlanException(flow, stream, "the component \"" + stream + "\" is listed twice", List.of());
            }
            add(flow, Map.of(stream, -1.0), false).put(blended, 1.0);
        }
        balances.add(blended);
        flows.put(Flow.of(Flow.Type.SALE, name), Map.of(blended, -1.0));
    }

    private void addStore(String name, Plan.Store store) {
        Flow flow = Flow.of(Flow.Type.STOCK, name);
        Plan.Product product = plan.products().get(name);
        boolean isStream = balances.contains(new Balance(name, false));
        if (!isStream && product == null) {
            List<String> known = balances.stream().map(Balance::name).distinct().toList();
            throw new PlanException(flow, name, "no stream or product is called \"" + name + "\"", known);
        } else if (isStream && product != null && !product.components().equals(List.of(name))) {
            throw new PlanException(
                    flow, name, "\"" + name + "\" is both a stream and a blend; rename one of them", List.of());
        }
        flows.put(flow, Map.of(new Balance(name, !isStream), -1.0));
        if (isStream && store.opening() > 0) {
            note(makers, name, flow);
        }
        if (isStream && store.closing() != null && store.closing() > store.opening()) {
            note(users, name, flow);
        }
    }

    /** Each stream at one end needs a flow at its other end, and a reversible reaction cannot be both. */
    private void requireBothEnds(Map<String, List<Flow>> ends, Map<String, List<Flow>> others, String fault) {
        ends.forEach((stream, here) -> {
            List<Flow> there = others.getOrDefault(stream, List.of());
            if (there.isEmpty() || (here.size() == 1 && there.equals(here))) {
                Flow flow = here.get(0);
                boolean blend =
                        plan.products().containsKey(stream) && !flow.owner().equals(stream) && ends == users;
                String message = blend
                        ? "\"" + stream + "\" is a product, which can only be sold or stored; use its components here"
                        : "the stream \"" + stream + "\" " + fault;
                throw new PlanException(
                        flow,
                        stream,
                        message,
                        others.keySet().stream()
                                .filter(name -> !name.equals(stream))
                                .toList());
            }
        });
    }

    private void requireQualities(String name, Plan.Product product) {
        for (String stream : product.components()) {
            for (String quality : product.qualities().keySet()) {
                if (Double.isNaN(plan.quality(stream, quality))) {
                    throw new PlanException(
                            new Flow(Flow.Type.BLEND, name, stream),
                            stream,
                            "\"" + name + "\" has a limit on \"" + quality + "\", but that quality of \"" + stream
                                    + "\" is not given",
                            List.of());
                }
            }
        }
    }
}
