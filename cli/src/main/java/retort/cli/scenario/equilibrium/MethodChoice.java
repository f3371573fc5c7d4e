package retort.cli.scenario.equilibrium;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.result.Tree;
import retort.cli.view.Axis;
import retort.cli.view.Plot;
import retort.cli.view.Presentation;
import retort.cli.view.Series;
import retort.cli.view.Table;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.solver.EquilibriumSolver;
import retort.equilibrium.solver.Iteration;
import retort.equilibrium.solver.Method;

/** The method that a scenario asks for, and the log of its iterations. */
record MethodChoice(Method method, boolean logged) {
    static final Field METHOD = Field.optional(
            "method",
            Shape.choice("auto", "dantzig-grid", "dantzig-columns", "bigelow", "rand"),
            "How to find the minimum. The default, `auto`, is the fastest and most accurate; the others are the classical methods.");
    static final Field ITERATIONS = Field.optional(
            "iterations",
            Shape.bool(),
            "Whether to list each iteration of a classical method, at the final temperature and pressure. The default is false.");

    static MethodChoice read(Node root) {
        String word = METHOD.text(root, "auto");
        Method method = Method.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
        return new MethodChoice(method, ITERATIONS.bool(root, false));
    }

    String word() {
        return method.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Adds the log to a result if it is asked for, and gives it. The problem is solved again, from the start. */
    List<Iteration> addLog(EquilibriumProblem problem, Tree result, List<String> warnings) {
        if (!logged) {
            return List.of();
        }
        if (method == Method.AUTO) {
            warnings.add("Only the classical methods list their iterations; choose one with \"method\".");
        }
        List<Iteration> log = new ArrayList<>();
        new EquilibriumSolver(method).solve(problem, log::add);
        List<Tree> rows = new ArrayList<>();
        for (Iteration iteration : log) {
            rows.add(new Tree()
                    .add("iteration", iteration.number())
                    .add("gibbs", iteration.estimate().gibbs())
                    .add("balanceResidual", iteration.certificate().balanceResidual())
                    .add("dualityGap", iteration.certificate().dualityGap())
                    .add("step", iteration.step()));
        }
        result.add("iterations", rows);
        return log;
    }

    void show(List<Iteration> log, Presentation presentation) {
        if (log.isEmpty()) {
            return;
        }
        String title = "Iterations of " + word();
        Table table = new Table("iterations", title)
                .columns("iteration")
                .column("G/RT", 12)
                .column("balance residual", 2)
                .column("duality gap", 2)
                .columns("step");
        double[] numbers = new double[log.size()];
        double[] gaps = new double[log.size()];
        for (int i = 0; i < numbers.length; i++) {
            Iteration iteration = log.get(i);
            numbers[i] = iteration.number();
            gaps[i] = iteration.certificate().dualityGap();
            table.row(
                    (long) iteration.number(),
                    iteration.estimate().gibbs(),
                    iteration.certificate().balanceResidual(),
                    gaps[i],
                    iteration.step());
        }
        presentation
                .add(table)
                .details(more ->
                        more.add(new Plot("iterations", title, Axis.linear("Iteration"), Axis.log("Duality gap"))
                                .add(Series.lineAndMarkers("", numbers, gaps))));
    }
}
