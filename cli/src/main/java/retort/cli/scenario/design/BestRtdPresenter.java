package retort.cli.scenario.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;
import retort.cli.view.Plot;
import retort.cli.view.Presentation;
import retort.cli.view.Series;
import retort.cli.view.Table;
import retort.mixing.design.MomentProblem;
import retort.mixing.design.MomentProblem.Branch;
import retort.mixing.design.MomentProblem.Extreme;

/** The two extreme vessels, as people see them. */
record BestRtdPresenter(BestRtdScenario asked, MomentProblem problem, double own, Extreme highest, Extreme lowest)
        implements Supplier<Presentation> {
    private static final double NEGLIGIBLE = 1e-6;

    @Override
    public Presentation get() {
        String unit = asked.outline().units().time();
        String ofOutput = UnitLabels.of(asked.output().path(), asked.outline().units());
        Axis time = Axis.linear("Residence time").in(unit).from(0).to(end());
        Axis value = Axis.linear(asked.output().toString()).in(ofOutput);
        Table table = new Table("best-rtd", "The extreme vessels, as plug-flow branches")
                .columns("extreme", value.caption(), "share of the flow", time.caption());
        Presentation shown = new Presentation().add(table);
        describe("highest", highest, table, shown);
        describe("lowest", lowest, table, shown);
        boolean both = !Double.isNaN(asked.variance());
        return shown.answer("Segregated vessels with this mean" + (both ? " and variance" : "") + " give "
                        + asked.output() + " from " + Numbers.brief(lowest.value()) + " to "
                        + (Numbers.brief(highest.value()) + " " + ofOutput).strip() + "; this one gives "
                        + Numbers.brief(own) + ".")
                .evidence("The duals of the linear program prove both extremes to within "
                        + Numbers.brief(Math.max(highest.gap(), lowest.gap()), 1)
                        + ", beside the error of the batch curve.")
                .details(more -> more.add(branches(time)).add(batch(time, value)));
    }

    private void describe(String name, Extreme extreme, Table table, Presentation shown) {
        for (Branch branch : extreme.branches()) {
            boolean first = branch == extreme.branches().get(0);
            table.row(name, first ? (Object) extreme.value() : null, branch.fraction(), branch.time());
        }
        if (extreme.stagnant() > NEGLIGIBLE) {
            shown.note("The " + name + " is a limit: a vanishing flow that stays ever longer takes up "
                    + Numbers.percent(extreme.stagnant())
                    + (Double.isNaN(asked.variance())
                            ? " of the volume, which is as good as dead."
                            : " of the variance."));
        }
    }

    private double end() {
        List<Branch> all = new ArrayList<>(highest.branches());
        all.addAll(lowest.branches());
        return 1.2
                * Math.max(
                        asked.mean(),
                        all.stream().mapToDouble(Branch::time).max().orElse(0));
    }

    private Plot branches(Axis time) {
        Plot plot = new Plot(
                "best-rtd-branches",
                "The extreme RTDs",
                time,
                Axis.linear("Share of the flow").from(0).to(1.05));
        for (Extreme extreme : List.of(highest, lowest)) {
            int color = extreme == highest ? 0 : 1;
            for (Branch branch : extreme.branches()) {
                plot.add(Series.line(
                                "", new double[] {branch.time(), branch.time()}, new double[] {0, branch.fraction()})
                        .color(color)
                        .solid());
            }
            double[] shares =
                    extreme.branches().stream().mapToDouble(Branch::fraction).toArray();
            plot.add(Series.markers(color == 0 ? "highest" : "lowest", times(extreme), shares)
                    .color(color));
        }
        return plot;
    }

    private Plot batch(Axis time, Axis value) {
        Map<Double, Double> curve = problem.curve();
        curve.keySet().removeIf(t -> t > end());
        double[] ages = curve.keySet().stream().mapToDouble(Double::doubleValue).toArray();
        double[] values =
                curve.values().stream().mapToDouble(Double::doubleValue).toArray();
        Plot plot = new Plot("best-rtd-batch", "Where the branches lie on the batch curve", time, value)
                .add(Series.line("batch", ages, values).grey());
        for (Extreme extreme : List.of(highest, lowest)) {
            double[] times = times(extreme);
            double[] heights = new double[times.length];
            for (int i = 0; i < times.length; i++) {
                int at = Arrays.binarySearch(ages, times[i]);
                heights[i] = values[at >= 0 ? at : -at - 2];
            }
            int color = extreme == highest ? 0 : 1;
            plot.add(Series.markers(color == 0 ? "highest" : "lowest", times, heights)
                    .color(color));
        }
        return plot;
    }

    private static double[] times(Extreme extreme) {
        return extreme.branches().stream().mapToDouble(Branch::time).toArray();
    }
}
