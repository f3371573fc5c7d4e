package retort.cli.scenario.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import retort.cli.scenario.lp.Verdicts;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;
import retort.cli.view.Plot;
import retort.cli.view.Presentation;
import retort.cli.view.Table;
import retort.lp.LpResult;
import retort.lp.plan.Flow;
import retort.lp.plan.Limit;
import retort.lp.plan.Plan;
import retort.lp.plan.Worth;

/** Shows people how to run the plant. With several periods the console has the totals, and the folder every period. */
record PlanPresenter(Optimum optimum) {
    private static final int DIGITS = 8;
    /** More periods than this do not fit across the console. */
    private static final int MOST_PERIODS_SHOWN = 6;

    private static final int MOST_CURVES = 8;

    Presentation present(LpResult.Optimal optimal) {
        Plan plan = optimum.plan();
        boolean brief = plan.periods().size() > MOST_PERIODS_SHOWN;
        Presentation page = new Presentation().add(flows(brief ? "totals" : "flows", !brief));
        Table recipes = recipes();
        Table qualities = qualities();
        Consumer<Presentation> blends = more -> Stream.of(recipes, qualities)
                .filter(table -> !table.rows().isEmpty())
                .forEach(more::add);
        if (brief) {
            page.details(more -> more.add(flows("flows", true)))
                    .details(blends)
                    .note("--out writes the flows, recipes and bottlenecks of each period.");
        } else {
            blends.accept(page);
        }
        List<Worth> all = optimum.bottlenecks();
        if (!all.isEmpty() && brief) {
            Set<String> seen = new HashSet<>();
            List<Worth> dearest = all.stream()
                    .filter(worth -> seen.add(PlanFields.path(worth.limit())))
                    .toList();
            page.add(bottlenecks("dearest-bottlenecks", "Bottlenecks, each in its dearest period", dearest))
                    .details(more -> more.add(bottlenecks("bottlenecks", "Bottlenecks in every period", all)));
        } else if (!all.isEmpty()) {
            page.add(bottlenecks("bottlenecks", "Bottlenecks", all));
        }
        page.answer("The " + (plan.products().isEmpty() ? "objective" : "profit") + " is "
                + Numbers.brief(optimal.objective(), Verdicts.OBJECTIVE_DIGITS)
                + (plan.periods().size() > 1 ? " over " + plan.periods().size() + " periods." : "."));
        if (optimal.solution().alternativeOptima()) {
            page.note("Other flows or recipes may do as well.");
        }
        return page.evidence(Verdicts.evidence(optimum.planned().program(), optimal))
                .details(this::addPictures);
    }

    private Table flows(String name, boolean byPeriod) {
        Plan plan = optimum.plan();
        boolean several = plan.periods().size() > 1;
        Table table = new Table(name, "").columns("flow");
        List<Integer> shown = byPeriod && several ? optimum.periods().boxed().toList() : List.of();
        shown.forEach(t -> table.column(plan.periods().get(t), DIGITS));
        table.column(several ? "total" : "amount", DIGITS).column("profit", DIGITS);
        BiConsumer<String, Flow> add = (label, flow) -> {
            List<Object> cells = new ArrayList<>(List.of(label));
            shown.forEach(t -> cells.add(optimum.operation().amount(flow, t)));
            cells.add(flow.type() == Flow.Type.STOCK && several ? Double.NaN : optimum.total(flow));
            cells.add(optimum.periods()
                    .mapToDouble(t -> optimum.operation().profit(flow, t))
                    .sum());
            table.rowOf(cells);
        };
        plan.purchases().keySet().forEach(stream -> add.accept("buy " + stream, Flow.of(Flow.Type.PURCHASE, stream)));
        plan.units()
                .forEach((unit, what) -> what.feeds()
                        .keySet()
                        .forEach(stream ->
                                add.accept("feed " + stream + " to " + unit, new Flow(Flow.Type.FEED, unit, stream))));
        plan.reactions()
                .keySet()
                .forEach(reaction -> add.accept("run " + reaction, Flow.of(Flow.Type.REACTION, reaction)));
        plan.products().keySet().forEach(product -> add.accept("sell " + product, Flow.of(Flow.Type.SALE, product)));
        plan.storage().keySet().forEach(stream -> add.accept("keep " + stream, Flow.of(Flow.Type.STOCK, stream)));
        return table;
    }

    private Table recipes() {
        Table table = new Table("recipes", "Recipes")
                .columns(blendHeading(), "component")
                .column("amount", DIGITS)
                .column("share (%)", 4);
        optimum.plan()
                .products()
                .forEach((name, product) -> optimum.periods().forEach(t -> {
                    double blended = optimum.operation().blended(name, t);
                    for (String stream : product.components()) {
                        double amount = optimum.operation().amount(new Flow(Flow.Type.BLEND, name, stream), t);
                        if (amount > 0 && product.components().size() > 1) {
                            table.row(blend(name, t), stream, amount, 100 * amount / blended);
                        }
                    }
                }));
        return table;
    }

    private Table qualities() {
        Table table = new Table("qualities", "Qualities").columns(blendHeading(), "quality", "value", "min", "max");
        optimum.plan()
                .products()
                .forEach((name, product) -> optimum.periods().forEach(t -> {
                    for (String quality :
                            optimum.operation().blended(name, t) > 0 ? optimum.qualitiesOf(name) : List.<String>of()) {
                        Plan.Span span = product.qualities().getOrDefault(quality, Plan.Span.ANY);
                        table.row(
                                blend(name, t),
                                quality,
                                optimum.operation().quality(name, quality, t),
                                finite(span.min().at(t)),
                                finite(span.max().at(t)));
                    }
                }));
        return table;
    }

    private static double finite(double limit) {
        return Double.isFinite(limit) ? limit : Double.NaN;
    }

    private String blendHeading() {
        return optimum.hasPeriods() ? "product (period)" : "product";
    }

    private String blend(String product, int period) {
        return product + (optimum.hasPeriods() ? " (" + optimum.plan().periods().get(period) + ")" : "");
    }

    private Table bottlenecks(String name, String title, List<Worth> worths) {
        Table table = new Table(name, title)
                .columns("limit")
                .column("now", DIGITS)
                .columns("if it were")
                .column("gain per unit", 6);
        boolean doubt = worths.stream().anyMatch(worth -> !worth.confirmed());
        if (doubt) {
            table.columns("");
        }
        for (Worth worth : worths) {
            Limit limit = worth.limit();
            List<Object> cells = List.of(
                    optimum.name(limit),
                    limit.value(),
                    limit.upper() ? "higher" : "lower",
                    worth.perUnit(),
                    worth.confirmed() ? "" : "at most");
            table.rowOf(cells.subList(0, table.header().size()));
        }
        return table;
    }

    private void addPictures(Presentation page) {
        Flowsheet.draw(optimum, page);
        Plan plan = optimum.plan();
        if (plan.periods().size() > 1) {
            addHistory(page, "Purchases", Flow.Type.PURCHASE, plan.purchases().keySet());
            addHistory(page, "Sales", Flow.Type.SALE, plan.products().keySet());
            addHistory(page, "Stocks", Flow.Type.STOCK, plan.storage().keySet());
        }
    }

    /** Plots the largest flows of one type against the period. */
    private void addHistory(Presentation page, String title, Flow.Type type, Set<String> owners) {
        if (owners.isEmpty()) {
            return;
        }
        String name = title.toLowerCase(Locale.ROOT);
        String heading = owners.size() > MOST_CURVES ? "The " + MOST_CURVES + " largest " + name : title;
        List<String> periods = optimum.plan().periods();
        boolean bars = periods.size() <= MOST_PERIODS_SHOWN;
        Axis amount = Axis.linear("Amount").from(0);
        Plot plot = bars
                ? Plot.ofCategories(name, heading, periods, amount)
                : new Plot(name, heading, Axis.linear("Period"), amount);
        owners.stream()
                .sorted(Comparator.comparingDouble(owner -> -optimum.total(Flow.of(type, owner))))
                .limit(MOST_CURVES)
                .forEach(owner -> {
                    double[] amounts = optimum.periods()
                            .mapToDouble(t -> optimum.amount(type, owner, t))
                            .toArray();
                    if (bars) {
                        plot.bars(owner, amounts);
                    } else {
                        plot.line(
                                owner, optimum.periods().mapToDouble(t -> t + 1).toArray(), amounts);
                    }
                });
        page.add(plot);
    }
}
