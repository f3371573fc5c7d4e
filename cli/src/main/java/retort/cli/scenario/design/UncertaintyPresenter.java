package retort.cli.scenario.design;

import java.util.List;
import java.util.function.Supplier;
import retort.cli.input.FieldPath;
import retort.cli.scenario.design.UncertainScenario.Influence;
import retort.cli.scenario.design.UncertainScenario.Outcome;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;
import retort.cli.view.Plot;
import retort.cli.view.Presentation;
import retort.cli.view.Table;
import retort.mixing.design.Spread;

/** Adds the spread of the outputs to what people see of the result at the inputs' medians. */
record UncertaintyPresenter(Supplier<Presentation> central, List<Outcome> outcomes, int solved)
        implements Supplier<Presentation> {
    private static final int MOST_ROWS = 12;
    private static final int MOST_CURVES = 6;
    private static final int CURVE_POINTS = 200;

    @Override
    public Presentation get() {
        Presentation shown = central.get();
        List<Outcome> varying = outcomes.stream()
                .filter(outcome -> !outcome.influences().isEmpty())
                .toList();
        if (varying.isEmpty()) {
            return shown.note("None of the outputs followed changes with the uncertain inputs.");
        }
        Outcome first = varying.get(0);
        Influence leading = first.influences().get(0);
        return shown.add(table(varying.subList(0, Math.min(MOST_ROWS, varying.size()))))
                .note("With every input at its median: " + shown.answer())
                .answer("In 90% of the samples " + first.path() + " lies between "
                        + Numbers.brief(first.spread().percentile(5)) + " and "
                        + Numbers.brief(first.spread().percentile(95))
                        + "; " + leading.input() + " matters most, with " + Numbers.percent(leading.share())
                        + " of the variance.")
                .evidence("From a Latin hypercube of " + Numbers.count(solved, "sample") + ", its mean is "
                        + Numbers.brief(first.spread().mean()) + ", with a standard error of about "
                        + Numbers.brief(first.spread().standardError(), 1) + " or less.")
                .details(more -> more.add(distribution(varying)).add(importance(first)));
    }

    private static Table table(List<Outcome> rows) {
        Table table = new Table("uncertainty", "Spread of the results")
                .columns("output")
                .column("5%", 4)
                .column("median", 4)
                .column("95%", 4)
                .columns("matters most")
                .column("its share", 2);
        for (Outcome outcome : rows) {
            Spread spread = outcome.spread();
            Influence leading = outcome.influences().get(0);
            table.row(
                    outcome.path().toString(),
                    spread.percentile(5),
                    spread.percentile(50),
                    spread.percentile(95),
                    leading.input(),
                    leading.share());
        }
        return table;
    }

    /** The first output, and the same one under the other models. */
    private static Plot distribution(List<Outcome> varying) {
        String quantity = quantity(varying.get(0).path());
        Plot plot = new Plot(
                "uncertainty-distribution",
                "Distribution of " + quantity,
                Axis.linear(quantity),
                Axis.linear("Share of the samples below").from(0).to(1));
        for (Outcome outcome : varying) {
            if (quantity(outcome.path()).equals(quantity) && plot.series().size() < MOST_CURVES) {
                double[] sorted = outcome.spread().sorted();
                double[] x = new double[CURVE_POINTS];
                double[] y = new double[CURVE_POINTS];
                for (int i = 0; i < CURVE_POINTS; i++) {
                    y[i] = (i + 0.5) / CURVE_POINTS;
                    x[i] = sorted[(int) (y[i] * sorted.length)];
                }
                plot.line(
                        isOfModel(outcome.path())
                                ? outcome.path().steps().get(1).toString()
                                : quantity,
                        x,
                        y);
            }
        }
        return plot;
    }

    private static String quantity(FieldPath path) {
        List<Object> steps = path.steps();
        return isOfModel(path)
                ? String.join(
                        ".",
                        steps.subList(2, steps.size()).stream()
                                .map(String::valueOf)
                                .toList())
                : path.toString();
    }

    private static boolean isOfModel(FieldPath path) {
        return path.size() > 2 && path.startsWith(FieldPath.of("models"));
    }

    private static Plot importance(Outcome outcome) {
        return Plot.ofCategories(
                        "uncertainty-importance",
                        "What moves " + outcome.path(),
                        outcome.influences().stream().map(Influence::input).toList(),
                        Axis.linear("Share of the variance").from(0).to(1))
                .bars(
                        "",
                        outcome.influences().stream()
                                .mapToDouble(Influence::share)
                                .toArray());
    }
}
