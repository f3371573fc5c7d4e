package retort.cli.scenario.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.units.Dimension;
import retort.cli.result.Status;
import retort.cli.result.Tree;
import retort.cli.scenario.Answer;
import retort.cli.scenario.Document;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.SolverException;
import retort.cli.scenario.Workspace;
import retort.cli.scenario.reactor.ReactorOutline;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;
import retort.cli.view.SweepView;
import retort.mixing.ReactorException;
import retort.mixing.ReactorResult;
import retort.mixing.design.MomentProblem;
import retort.mixing.micromixing.Segregated;
import retort.rtd.PlugFlow;
import retort.rtd.Rtd;

/**
 * The highest and lowest segregated outlet of all vessels that share some moments with the scenario's own.
 *
 * @param variance NaN if only the mean is held
 */
record BestRtdScenario(ReactorOutline outline, Output output, double mean, double variance, double longest)
        implements Scenario {
    private static final Field OUTPUT = Field.required(
            "output", Shape.text(), "An outlet concentration, a conversion or `temperature`, such as `outlet.B`.");
    private static final Field HOLD = Field.optional(
            "hold",
            Shape.choice("mean", "mean-and-variance"),
            "What the vessels share with the scenario's `rtd`. The default is `mean`.");
    private static final Field LONGEST = Field.optional(
            "longest",
            Shape.quantity(Dimension.TIME).positive(),
            "The longest residence time allowed. By default, any.");

    static final Field BEST_RTD = Field.optional(
            "bestRtd",
            Shape.object(OUTPUT, HOLD, LONGEST),
            "Finds the RTDs that give the highest and the lowest segregated outlet.");

    /** The share of the output's range to which an extreme must be proved. */
    private static final double GAP = 1e-6;

    /** The outputs that are linear in the RTD. */
    private static final Set<Object> OF_A_FLUID = Set.of("outlet", "conversion", "temperature");

    static Scenario read(Node node, Document plain, Workspace workspace) {
        ReactorOutline outline = new ReactorOutline(plain, workspace);
        Rtd rtd = outline.problem().rtd();
        boolean both = !HOLD.text(node, "mean").equals("mean");
        double variance = both ? rtd.variance() : Double.NaN;
        if (rtd.mean() == 0) {
            throw node.error("needs a vessel whose mean residence time is above 0");
        }
        if (variance == 0 || Double.isInfinite(variance)) {
            throw HOLD.in(node).error("needs a vessel whose variance is finite and above 0; hold the \"mean\" alone");
        }
        double longest = LONGEST.quantity(node, outline.units(), Double.POSITIVE_INFINITY);
        double needed = rtd.mean() + (both ? variance / rtd.mean() : 0);
        if (longest < needed) {
            throw LONGEST.in(node)
                    .error("must be at least " + Numbers.brief(needed, 7) + ", or no vessel has these moments");
        }
        Output output =
                Output.parse(OUTPUT.text(node), OUTPUT.in(node).location()).requireIn(outline.paths());
        if (!OF_A_FLUID.contains(output.path().steps().get(0))) {
            throw OUTPUT.in(node).error("must be an outlet concentration, a conversion or \"temperature\"");
        }
        return new BestRtdScenario(outline, output, rtd.mean(), variance, longest);
    }

    @Override
    public Answer solve() {
        double own = segregated(outline.problem().rtd());
        MomentProblem problem = new MomentProblem(t -> segregated(new PlugFlow(t)), mean, variance, longest);
        MomentProblem.Extreme highest = problem.extreme(1);
        MomentProblem.Extreme lowest = problem.extreme(-1);
        Answer plain = outline.scenario().solve();
        Tree found = new Tree()
                .add("output", output.toString())
                .add("segregated", own)
                .add("highest", tree(highest))
                .add("lowest", tree(lowest));
        List<String> warnings = new ArrayList<>(plain.warnings());
        double gap = Math.max(highest.gap(), lowest.gap());
        boolean proved = gap <= GAP * Math.max(Math.abs(highest.value()), Math.abs(lowest.value()));
        if (!proved) {
            warnings.add("bestRtd: the extremes are proved only to within " + Numbers.brief(gap, 1) + ".");
        }
        return new Answer(
                proved || plain.status() != Status.OK ? plain.status() : Status.INACCURATE,
                new Tree().addAll(plain.fields()).add("bestRtd", found),
                warnings,
                new BestRtdPresenter(this, problem, own, highest, lowest));
    }

    private double segregated(Rtd rtd) {
        try {
            ReactorResult result = new Segregated().solve(outline.problem().withRtd(rtd));
            return output.in(ReactorOutline.describe(result.outlet()));
        } catch (ReactorException e) {
            throw new SolverException("bestRtd: " + e.getMessage() + " (\"longest\" limits the residence times tried)");
        }
    }

    private static Tree tree(MomentProblem.Extreme extreme) {
        List<Tree> branches = new ArrayList<>();
        for (MomentProblem.Branch branch : extreme.branches()) {
            branches.add(new Tree().add("fraction", branch.fraction()).add("tau", branch.time()));
        }
        return new Tree()
                .add("value", extreme.value())
                .add("branches", branches)
                .add("stagnant", extreme.stagnant())
                .add("dualityGap", extreme.gap());
    }

    @Override
    public void showSweep(SweepView sweep) {
        sweep.trend("best-rtd", "Range of " + output + " over all vessels", Axis.linear(output.toString()))
                .curve("highest", "bestRtd.highest.value")
                .curve("this vessel", "bestRtd.segregated")
                .curve("lowest", "bestRtd.lowest.value");
        outline.scenario().showSweep(sweep);
    }
}
