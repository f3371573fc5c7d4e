package retort.cli.scenario.equilibrium;

import java.util.ArrayList;
import java.util.List;
import retort.cli.result.Tree;
import retort.cli.view.Axis;
import retort.cli.view.Plot;
import retort.cli.view.Presentation;
import retort.cli.view.Table;
import retort.equilibrium.Certificate;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.solver.EquilibriumSolver;
import retort.equilibrium.solver.Method;

/** The iterations of a classical method, as a result and for people. */
record IterationLog(String method, List<Row> rows) {
    private static final int FIRST_SHOWN = 40;
    private static final int LAST_SHOWN = 10;

    /** An iteration without its amounts, of which thousands would not fit a small heap. */
    record Row(long number, double gibbs, Certificate certificate, String step) {}

    /** Adds the log to a result if it is asked for. The problem is solved again, from the start. */
    static IterationLog addTo(Tree result, EquilibriumProblem problem, MethodChoice choice, List<String> warnings) {
        if (!choice.logged()) {
            return new IterationLog("", List.of());
        }
        if (choice.method() == Method.AUTO) {
            warnings.add("Only the classical methods list their iterations; choose one with \"method\".");
        }
        List<Row> rows = new ArrayList<>();
        new EquilibriumSolver(choice.method())
                .solve(
                        problem,
                        one -> rows.add(new Row(one.number(), one.estimate().gibbs(), one.certificate(), one.step())));
        result.add("iterations", rows.stream().map(IterationLog::tree).toList());
        return new IterationLog(choice.word(), rows);
    }

    private static Tree tree(Row row) {
        return new Tree()
                .add("iteration", row.number)
                .add("gibbs", row.gibbs)
                .add("balanceResidual", row.certificate.balanceResidual())
                .add("dualityGap", row.certificate.dualityGap())
                .add("step", row.step);
    }

    void show(Presentation presentation) {
        if (rows.isEmpty()) {
            return;
        }
        String title = "Iterations of " + method;
        if (rows.size() <= FIRST_SHOWN + LAST_SHOWN) {
            presentation.add(table("iterations", title, rows));
        } else {
            List<Row> ends = new ArrayList<>(rows.subList(0, FIRST_SHOWN));
            ends.addAll(rows.subList(rows.size() - LAST_SHOWN, rows.size()));
            presentation.add(table(
                    "first-and-last-iterations",
                    title + ": the first " + FIRST_SHOWN + " and the last " + LAST_SHOWN,
                    ends));
            presentation.details(more -> more.add(table("iterations", title, rows)));
        }
        presentation.details(more ->
                more.add(new Plot("iterations", title, Axis.linear("Iteration"), Axis.log("Duality gap"))
                        .line(
                                "",
                                rows.stream().mapToDouble(Row::number).toArray(),
                                rows.stream()
                                        .mapToDouble(row -> row.certificate.dualityGap())
                                        .toArray())));
    }

    private static Table table(String name, String title, List<Row> rows) {
        Table table = new Table(name, title)
                .columns("iteration")
                .column("G/RT", 12)
                .column("balance residual", 2)
                .column("duality gap", 2)
                .columns("step");
        for (Row row : rows) {
            table.row(row.number, row.gibbs, row.certificate.balanceResidual(), row.certificate.dualityGap(), row.step);
        }
        return table;
    }
}
