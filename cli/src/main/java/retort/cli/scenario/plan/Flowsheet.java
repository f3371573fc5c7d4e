package retort.cli.scenario.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import retort.cli.output.diagram.Diagram;
import retort.cli.output.diagram.Diagram.Box;
import retort.cli.output.diagram.Diagram.Style;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.lp.plan.Flow;
import retort.lp.plan.Limit;
import retort.lp.plan.Plan;

/** The plant as boxes and arrows, with its flows summed over the periods. */
final class Flowsheet {
    /** Past this, routes that carry nothing are left out. */
    private static final int CROWDED = 80;

    private static final int MOST_ARROWS = 400;

    private record Route(Box from, Box to, double amount) {}

    private final Optimum optimum;
    private final Plan plan;
    private final Set<String> limiting = new HashSet<>();
    private final Map<String, Box> streams = new HashMap<>();
    private final List<Route> routes = new ArrayList<>();

    private Flowsheet(Optimum optimum) {
        this.optimum = optimum;
        plan = optimum.plan();
        optimum.bottlenecks()
                .forEach(worth ->
                        limiting.add(worth.limit().type() + worth.limit().owner()));
        optimum.planned().streams().forEach(stream -> streams.put(stream, streamBox(stream)));
        plan.units().forEach(this::addUnit);
        plan.reactions().forEach(this::addReaction);
        plan.products().forEach(this::addProduct);
    }

    static void draw(Optimum optimum, Presentation page) {
        List<Route> routes = new Flowsheet(optimum).routes;
        if (routes.size() > CROWDED) {
            routes.removeIf(route -> route.amount == 0);
        }
        if (routes.size() > MOST_ARROWS) {
            page.note("The flowsheet is not drawn, since it has more than " + MOST_ARROWS + " flows.");
            return;
        }
        Diagram diagram = new Diagram();
        routes.forEach(route -> diagram.arrow(route.from, route.to, route.amount == 0 ? "" : text(route.amount)));
        int periods = optimum.plan().periods().size();
        page.add(
                diagram.draw(
                        "flowsheet",
                        periods > 1 ? "Flowsheet, with flows summed over " + periods + " periods" : "Flowsheet",
                        "Green is bought, blue is a unit or a reaction, and yellow is sold. A red outline marks a bottleneck, and a dashed route is unused."));
    }

    private Box streamBox(String stream) {
        List<String> lines = new ArrayList<>();
        boolean bought = plan.purchases().containsKey(stream);
        if (bought) {
            lines.add("buy " + text(optimum.total(Flow.of(Flow.Type.PURCHASE, stream))));
        }
        addStock(stream, lines);
        return new Box(
                stream,
                lines,
                bought ? Style.SOURCE : Style.JUNCTION,
                limits(stream, Limit.Type.PURCHASE, Limit.Type.STOCK));
    }

    private void addStock(String name, List<String> lines) {
        Plan.Store store = plan.storage().get(name);
        if (store != null) {
            lines.add("stock " + text(store.opening()) + " to "
                    + text(optimum.amount(Flow.Type.STOCK, name, plan.periods().size() - 1)));
        }
    }

    private void addUnit(String name, Plan.Unit unit) {
        double throughput = optimum.periods()
                .mapToDouble(t -> optimum.operation().throughput(name, t))
                .sum();
        double capacity =
                optimum.periods().mapToDouble(unit.throughput().max()::at).sum();
        String load = text(throughput) + (Double.isFinite(capacity) ? " of " + text(capacity) : "");
        Box box = new Box(name, List.of(load), Style.PROCESS, limits(name, Limit.Type.THROUGHPUT));
        Map<String, Double> made = new LinkedHashMap<>();
        unit.feeds().forEach((stream, feed) -> {
            double amount = optimum.total(new Flow(Flow.Type.FEED, name, stream));
            routes.add(new Route(stream(stream), box, amount));
            feed.yields().forEach((product, each) -> made.merge(product, each * amount, Double::sum));
        });
        made.forEach((stream, amount) -> connect(box, stream, amount));
    }

    private void addReaction(String name, Plan.Reaction reaction) {
        double flux = optimum.total(Flow.of(Flow.Type.REACTION, name));
        Box box = new Box(name, List.of("flux " + text(flux)), Style.PROCESS, limits(name, Limit.Type.FLUX));
        reaction.coefficients().forEach((stream, coefficient) -> connect(box, stream, coefficient * flux));
    }

    /** An arrow out of a box for what it makes, and into it for what it consumes. An idle one keeps the sign of its zero. */
    private void connect(Box box, String stream, double made) {
        routes.add(
                Math.copySign(1, made) > 0
                        ? new Route(box, stream(stream), made)
                        : new Route(stream(stream), box, -made));
    }

    private void addProduct(String name, Plan.Product product) {
        List<String> lines = new ArrayList<>(List.of("sell " + text(optimum.total(Flow.of(Flow.Type.SALE, name)))));
        if (!streams.containsKey(name)) {
            addStock(name, lines);
        }
        Box box = new Box(name, lines, Style.SINK, limits(name, Limit.Type.SALES, Limit.Type.QUALITY));
        product.components()
                .forEach(stream -> routes.add(
                        new Route(stream(stream), box, optimum.total(new Flow(Flow.Type.BLEND, name, stream)))));
    }

    private Box stream(String name) {
        return Objects.requireNonNull(streams.get(name));
    }

    private boolean limits(String owner, Limit.Type... types) {
        return Arrays.stream(types).anyMatch(type -> limiting.contains(type + owner));
    }

    private static String text(double amount) {
        return amount >= 1000 && amount < 1e12 ? Numbers.count(Math.round(amount)) : Numbers.brief(amount);
    }
}
