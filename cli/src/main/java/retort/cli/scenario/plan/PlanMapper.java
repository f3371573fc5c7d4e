package retort.cli.scenario.plan;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import retort.cli.input.shape.Field;
import retort.cli.result.Tree;
import retort.lp.plan.Flow;
import retort.lp.plan.Operation;
import retort.lp.plan.Plan;
import retort.lp.plan.Worth;

/** An optimum as a result tree, under the names that the scenario uses. */
record PlanMapper(Optimum optimum) {
    Tree tree() {
        Map<Integer, List<Worth>> worths = optimum.worths().stream()
                .collect(Collectors.groupingBy(worth -> worth.limit().period()));
        List<String> streams = optimum.planned().streams();
        Tree periods = new Tree();
        optimum.periods()
                .forEach(t -> periods.add(
                        optimum.plan().periods().get(t),
                        period(t, streams).add("limits", limits(worths.getOrDefault(t, List.of())))));
        Tree tree = optimum.hasPeriods()
                ? new Tree().add("periods", periods)
                : (Tree) Objects.requireNonNull(periods.value(0));
        return tree.add(
                "bottlenecks",
                optimum.bottlenecks().stream()
                        .map(worth -> optimum.name(worth.limit()))
                        .toList());
    }

    private Tree period(int t, List<String> streams) {
        Plan plan = optimum.plan();
        Operation operation = optimum.operation();
        Tree tree = new Tree();
        section(
                tree,
                PlanFields.PURCHASES,
                plan.purchases(),
                (name, purchase) -> new Tree().add("amount", optimum.amount(Flow.Type.PURCHASE, name, t)));
        section(
                tree,
                PlanFields.UNITS,
                plan.units(),
                (name, unit) -> new Tree()
                        .add("throughput", operation.throughput(name, t))
                        .add(
                                "feeds",
                                byStream(Flow.Type.FEED, name, unit.feeds().keySet(), t, 1)));
        section(
                tree,
                PlanFields.REACTIONS,
                plan.reactions(),
                (name, reaction) -> new Tree().add("flux", optimum.amount(Flow.Type.REACTION, name, t)));
        section(tree, PlanFields.PRODUCTS, plan.products(), (name, product) -> product(name, product, t));
        section(
                tree,
                PlanFields.STORAGE,
                plan.storage(),
                (name, store) -> new Tree().add("stock", optimum.amount(Flow.Type.STOCK, name, t)));
        Tree balances = tree.branch("streams");
        for (String stream : streams) {
            balances.branch(stream)
                    .add("supply", operation.supply(stream, t))
                    .add("marginalValue", operation.marginalValue(stream, t));
        }
        return tree;
    }

    private static <T> void section(
            Tree tree, Field field, Map<String, T> parts, BiFunction<String, T, Tree> describe) {
        if (!parts.isEmpty()) {
            Tree section = tree.branch(field.name());
            parts.forEach((name, part) -> section.add(name, describe.apply(name, part)));
        }
    }

    private Tree product(String name, Plan.Product product, int t) {
        double blended = optimum.operation().blended(name, t);
        Tree qualities = new Tree();
        optimum.qualitiesOf(name)
                .forEach(quality -> qualities.add(quality, optimum.operation().quality(name, quality, t)));
        return new Tree()
                .add("sold", optimum.amount(Flow.Type.SALE, name, t))
                .add("blended", blended)
                .add("components", byStream(Flow.Type.BLEND, name, product.components(), t, 1))
                .add("recipe", byStream(Flow.Type.BLEND, name, product.components(), t, blended))
                .add("qualities", qualities);
    }

    private Tree byStream(Flow.Type type, String owner, Collection<String> streams, int t, double divisor) {
        Tree tree = new Tree();
        streams.forEach(stream ->
                tree.add(stream, optimum.operation().amount(new Flow(type, owner, stream), t) / divisor));
        return tree;
    }

    /** A closing stock is a limit on both sides, of which the one that costs something is given. */
    private Tree limits(List<Worth> worths) {
        Map<String, Worth> byPath = new LinkedHashMap<>();
        worths.forEach(worth ->
                byPath.merge(PlanFields.path(worth.limit()), worth, (a, b) -> b.perUnit() > a.perUnit() ? b : a));
        Tree tree = new Tree();
        byPath.forEach((path, worth) -> tree.branch(path)
                .add("limit", worth.limit().value())
                .add("side", worth.limit().upper() ? "upper" : "lower")
                .add("level", optimum.operation().level(worth.limit()))
                .add("worth", worth.perUnit())
                .add("atMost", !worth.confirmed()));
        return tree;
    }
}
