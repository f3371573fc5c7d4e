package retort.cli.scenario.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import retort.cli.input.FieldPath;
import retort.cli.result.Status;
import retort.cli.result.Tree;
import retort.cli.scenario.Answer;
import retort.cli.scenario.lp.model.Model;
import retort.cli.view.Axis;
import retort.cli.view.Presentation;
import retort.cli.view.SweepView;
import retort.cli.view.Trend;
import retort.lp.LinearProgram;

/**
 * A linear program that is ready to be solved.
 *
 * @param hasListing whether a report or the steps take the place of the usual tables on the console
 */
record LpScenario(
        Model model,
        Solving solving,
        boolean ranges,
        boolean hasListing,
        List<Question> questions,
        List<String> warnings)
        implements LinearScenario {
    /** More curves than this cannot be told apart. */
    private static final int MOST_CURVES = 8;

    @Override
    public LinearProgram program() {
        return model.program();
    }

    @Override
    public Answer solve() {
        Solved solved = new Solved(model, solving.solve());
        Status status = Verdicts.status(solved.result());
        Tree tree = solved.tree(ranges);
        List<String> all = new ArrayList<>(warnings);
        all.addAll(solved.warnings());
        List<Reply> replies = new ArrayList<>();
        for (Question question : questions) {
            Reply reply = question.answer(solved, solving.solver());
            replies.add(reply);
            tree.addAll(reply.fields());
            all.addAll(reply.warnings());
            status = status == Status.OPTIMAL && !reply.warnings().isEmpty() ? Status.PARTIAL : status;
        }
        return new Answer(status, tree, all, () -> {
            Presentation page = new LpPresenter(solved, tree, hasListing).present();
            replies.forEach(reply -> reply.show().accept(page));
            return page;
        });
    }

    @Override
    public void showSweep(SweepView sweep) {
        sweep.trend("objective", "Objective", Axis.linear("Objective")).curve("objective", "objective");
        follow(
                sweep,
                "Value",
                "variables",
                "value",
                Arrays.stream(model.variables()).mapToObj(program()::columnName));
        follow(
                sweep,
                "Dual",
                "constraints",
                "dual",
                Arrays.stream(model.constraints()).mapToObj(program()::rowName));
    }

    /** Follows those that move. */
    private static void follow(SweepView sweep, String label, String branch, String field, Stream<String> names) {
        Function<String, String> path =
                name -> FieldPath.of(branch, name, field).toString();
        List<String> moving = names.filter(name -> varies(sweep.values(path.apply(name))))
                .limit(MOST_CURVES)
                .toList();
        if (!moving.isEmpty()) {
            Trend trend = sweep.trend(field + "s", label + "s of the " + branch, Axis.linear(label));
            moving.forEach(name -> trend.curve(name, path.apply(name)));
        }
    }

    private static boolean varies(double[] values) {
        var spread = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return spread.getMax() - spread.getMin() > 1e-9 * (1 + Math.abs(spread.getMax()));
    }
}
