package retort.cli.scenario.rtd;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.cli.result.Status;
import retort.cli.result.Tree;
import retort.cli.scenario.Answer;
import retort.cli.scenario.Scenario;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.cli.view.SweepView;
import retort.cli.view.Table;
import retort.rtd.Breakpoint;
import retort.rtd.Rtd;

/**
 * A distribution and the times at which its curves are wanted.
 *
 * @param asked those times, or none if they are ours to choose
 * @param unit of time, or ""
 * @param tracer the test that the distribution was measured by, if it was
 */
record RtdScenario(
        Rtd rtd,
        double[] asked,
        String unit,
        List<String> warnings,
        @Nullable TracerStudy tracer) implements Scenario {
    @Override
    public Answer solve() {
        double[] times = asked.length > 0 ? asked : RtdPlots.times(rtd);
        List<Tree> curve = new ArrayList<>();
        for (double t : times) {
            double at = pastJump(t);
            curve.add(new Tree()
                    .add("time", t)
                    .add("E", rtd.density(at))
                    .add("F", rtd.cumulative(at))
                    .add("W", rtd.washout(at)));
        }
        List<Tree> masses = new ArrayList<>();
        for (Breakpoint mass : RtdPlots.masses(rtd)) {
            masses.add(new Tree().add("time", mass.time()).add("mass", mass.mass()));
        }
        double leastJ = rtd.minimumSegregation();
        Tree fields = new Tree();
        if (!unit.isEmpty()) {
            fields.branch("units").add("time", unit);
        }
        fields.add("mean", rtd.mean())
                .add("variance", rtd.variance())
                .add("minimumSegregation", leastJ)
                .add("t10", percentile(0.1))
                .add("t50", percentile(0.5))
                .add("t90", percentile(0.9))
                .add("morrillIndex", morrillIndex());
        if (tracer != null) {
            tracer.addTo(fields);
        }
        fields.add("curve", curve).add("pointMasses", masses);
        Status status = tracer == null || tracer.converged() ? Status.OK : Status.INACCURATE;
        return new Answer(status, fields, warnings, () -> present(times, leastJ));
    }

    private double percentile(double share) {
        return RtdPlots.percentile(rtd, share);
    }

    /** t90/t10: 1 for plug flow and 21.9 for a stirred tank. */
    private double morrillIndex() {
        return percentile(0.9) / percentile(0.1);
    }

    /** Delays of 0.1 and 0.2 end a rounding error after 0.3, and whoever asks for 0.3 means to include their jump. */
    private double pastJump(double t) {
        double later = t * (1 + 1e-15);
        boolean jumps =
                rtd.cumulative(later) - rtd.cumulative(t) > 1e-9 || (rtd.density(t) == 0 && rtd.density(later) > 0);
        return jumps ? later : t;
    }

    private Presentation present(double[] times, double leastJ) {
        Table moments = new Table("moments", "Moments")
                .columns(heading("mean", unit), heading("variance", unit.isEmpty() ? "" : unit + "^2"), "minimum J")
                .columns("t10", "t50", "t90")
                .column("Morrill index", 3)
                .row(
                        rtd.mean(),
                        finite(rtd.variance()),
                        leastJ,
                        percentile(0.1),
                        percentile(0.5),
                        percentile(0.9),
                        finite(morrillIndex()));
        Presentation shown = new Presentation().add(moments).answer(sentence());
        if (tracer != null) {
            tracer.show(shown);
        }
        if (asked.length > 0) {
            shown.add(table(times));
        }
        return shown.details(more -> {
            if (asked.length == 0) {
                more.add(table(times));
            }
            more.add(RtdPlots.density(rtd, unit)).add(RtdPlots.cumulative(rtd, unit));
        });
    }

    private static Object finite(double value) {
        return Double.isInfinite(value) ? "infinite" : value;
    }

    private Table table(double[] times) {
        Table table = new Table("curve", "Curves")
                .columns(heading("time", unit), heading("E", unit.isEmpty() ? "" : "1/" + unit), "F", "W");
        for (double t : times) {
            double at = pastJump(t);
            table.row(t, rtd.density(at), rtd.cumulative(at), rtd.washout(at));
        }
        return table;
    }

    private String sentence() {
        String stay = "Fluid stays " + Numbers.brief(rtd.mean()) + (unit.isEmpty() ? "" : " " + unit) + " on average";
        if (rtd.variance() == 0) {
            return stay + ", all of it for the same time.";
        }
        if (Double.isInfinite(rtd.variance())) {
            return stay + ", with so long a tail that the variance is infinite and J is undefined.";
        }
        double tanks = rtd.mean() * rtd.mean() / rtd.variance();
        String count = Numbers.brief(tanks, 3);
        if (count.equals("1")) {
            return stay + ", with the spread of one stirred tank.";
        }
        return tanks < 1
                ? stay + ", with more spread than one stirred tank has."
                : stay + ", with the spread of " + count + " equal tanks in series.";
    }

    private static String heading(String name, String unit) {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    @Override
    public void showSweep(SweepView sweep) {
        sweep.trend(
                        "variance",
                        "Spread of residence times",
                        Axis.linear("Variance").in(unit.isEmpty() ? "" : unit + "^2"))
                .curve("variance", "variance");
        sweep.trend("mean", "Mean residence time", Axis.linear("Mean").in(unit)).curve("mean", "mean");
        sweep.trend("segregation", "Least degree of segregation", Axis.linear("Minimum J"))
                .curve("minimum J", "minimumSegregation");
    }
}
