package retort.cli.scenario.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import retort.cli.input.FieldPath;
import retort.cli.result.Status;
import retort.cli.result.Tree;
import retort.cli.scenario.Answer;
import retort.cli.scenario.lp.LinearScenario;
import retort.cli.scenario.lp.Solving;
import retort.cli.scenario.lp.Verdicts;
import retort.cli.view.Axis;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.cli.view.SweepView;
import retort.cli.view.Table;
import retort.cli.view.Trend;
import retort.lp.LinearProgram;
import retort.lp.LpResult;
import retort.lp.plan.Clash;
import retort.lp.plan.Limit;
import retort.lp.plan.Plan;
import retort.lp.plan.PlanProgram;
import retort.lp.plan.Worth;

/**
 * A plan that is ready to be solved.
 *
 * @param hasPeriods whether the scenario names periods, which then are a level of the result even if there is just one
 */
record PlanScenario(PlanProgram planned, boolean hasPeriods, Solving solving) implements LinearScenario {
    private static final int MOST_CURVES = 8;

    /** How far from 100 percentages add up, through losses, gains in volume and rounding. */
    private static final double PERCENT_LOST = 5;

    @Override
    public LinearProgram program() {
        return planned.program();
    }

    /** Any yields are legal, since streams may have different units, but those that add up to 100 are nearly always percent. */
    @Override
    public List<String> warnings() {
        for (Map.Entry<String, Plan.Unit> unit : planned.plan().units().entrySet()) {
            if (unit.getValue().feeds().values().stream().anyMatch(PlanScenario::looksLikePercent)) {
                return List.of(
                        "Yields of \"" + unit.getKey() + "\" add up to about 100, so one unit of feed gives 100 of"
                                + " products. If they are percentages, write 40% as 0.4.");
            }
        }
        return List.of();
    }

    private static boolean looksLikePercent(Plan.Feed feed) {
        double sum =
                feed.yields().values().stream().mapToDouble(Double::doubleValue).sum();
        return feed.yields().size() > 1 && Math.abs(sum - 100) <= PERCENT_LOST;
    }

    @Override
    public Answer solve() {
        LpResult result = solving.solve();
        if (result instanceof LpResult.Optimal optimal) {
            return optimum(optimal);
        } else if (result instanceof LpResult.Infeasible infeasible) {
            return conflict(planned.clash(infeasible, solving.solver()));
        } else if (result instanceof LpResult.Unbounded unbounded) {
            List<String> paths = planned.runaway(unbounded).stream()
                    .map(flow -> FieldPath.of(PlanFields.section(flow.type()).name(), flow.owner())
                            .toString())
                    .distinct()
                    .toList();
            return new Answer(
                    Status.UNBOUNDED,
                    new Tree().add("unlimited", paths),
                    List.of(),
                    () -> new Presentation()
                            .answer("The profit is unbounded, since nothing limits " + Verdicts.listed(paths) + ".")
                            .note("One of them needs a max or a capacity."));
        }
        String cause = Verdicts.sentence((LpResult.Stopped) result);
        return new Answer(
                Verdicts.status(result),
                new Tree().add("message", cause),
                List.of(cause),
                () -> new Presentation().answer("There is no answer."));
    }

    private Answer optimum(LpResult.Optimal optimal) {
        List<Worth> worths = planned.worths(optimal.solution(), solving.solver());
        Optimum optimum = new Optimum(planned, planned.operation(optimal.solution()), worths, hasPeriods);
        Tree tree = new Tree()
                .add("objective", optimal.objective())
                .addAll(new PlanMapper(optimum).tree())
                .add("alternativeOptima", optimal.solution().alternativeOptima())
                .add("certificate", Verdicts.certificate(optimal.residuals()));
        long unconfirmed = worths.stream().filter(worth -> !worth.confirmed()).count();
        List<String> warnings = new ArrayList<>(warnings());
        warnings.addAll(Verdicts.doubts(optimal));
        if (unconfirmed > 0) {
            warnings.add("The optimum is degenerate, and for " + Numbers.count(unconfirmed, "limit")
                    + " the worth is only an upper bound. They are marked \"at most\".");
        }
        return new Answer(Status.OPTIMAL, tree, warnings, () -> new PlanPresenter(optimum).present(optimal));
    }

    private Answer conflict(Clash clash) {
        Table table =
                new Table("conflict", "").columns("in conflict", "must be").column("limit", 7);
        List<String> names = new ArrayList<>();
        for (Limit limit : clash.limits()) {
            names.add(Optimum.name(limit, planned.plan(), hasPeriods));
            table.row(names.get(names.size() - 1), limit.upper() ? "at most" : "at least", limit.value());
        }
        Tree tree = new Tree().add("conflict", names).add("irreducible", clash.irreducible());
        List<String> warnings = clash.irreducible()
                ? List.of()
                : List.of("Some of the limits in the conflict may not be needed for it.");
        return new Answer(
                Status.INFEASIBLE,
                tree,
                warnings,
                () -> names.isEmpty()
                        ? new Presentation()
                                .answer(
                                        "No plan balances every stream, whatever the limits: an opening stock has nowhere to go.")
                        : new Presentation()
                                .add(table)
                                .answer("No plan meets "
                                        + (names.size() > 1 ? "these limits together: " : "this limit: ")
                                        + Verdicts.listed(names) + ".")
                                .note(
                                        clash.irreducible() && names.size() > 1
                                                ? "Without any one of them, the others can be met."
                                                : ""));
    }

    @Override
    public void showSweep(SweepView sweep) {
        sweep.trend("profit", "Profit", Axis.linear("Profit")).curve("profit", "objective");
        if (!hasPeriods && !planned.plan().products().isEmpty()) {
            Trend sales = sweep.trend("sales", "Sales", Axis.linear("Amount sold"));
            planned.plan().products().keySet().stream()
                    .limit(MOST_CURVES)
                    .forEach(name -> sales.curve(
                            name, FieldPath.of("products", name, "sold").toString()));
        }
    }
}
