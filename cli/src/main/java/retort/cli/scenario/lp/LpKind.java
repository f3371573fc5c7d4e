package retort.cli.scenario.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import retort.cli.input.FieldPath;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.scenario.Document;
import retort.cli.scenario.Kind;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.Workspace;
import retort.cli.scenario.lp.model.Model;
import retort.cli.scenario.lp.model.ModelReader;
import retort.cli.scenario.lp.steps.Bases;
import retort.cli.scenario.lp.steps.Lesson;
import retort.cli.scenario.lp.steps.RegionPlot;
import retort.cli.scenario.lp.steps.Steps;

/** The scenario that states a linear program. */
public final class LpKind implements Kind {
    private static final Field RANGES = Field.optional(
            "ranges",
            Shape.bool(),
            "Whether to give the ranges of costs and right-hand sides."
                    + " By default true, but false for an LP file that is run without a scenario.");
    private static final Field REPORT = Field.optional(
            "report",
            Shape.choice("mpsx", "bases"),
            "`mpsx` lists the solution and its ranges as MPSX does. `bases` gives the exact rank and redundant rows of up to"
                    + " 50 equations in 100 variables, and every basic feasible solution where there are at most 5,000 to try.");

    /** The scenario that an LP file stands for when it is run by itself. */
    public static Node ofModelFile(String name, Location where) {
        return Node.of(Map.of(), where)
                .with(FieldPath.of("kind"), Node.of("lp", where))
                .with(FieldPath.of(ModelReader.FILE.name()), Node.of(name, where))
                .with(FieldPath.of(RANGES.name()), Node.of(false, where));
    }

    @Override
    public String name() {
        return "lp";
    }

    @Override
    public String meaning() {
        return "The optimum of a linear program, with its sensitivity, or the reason why it has none.";
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>(ModelReader.FIELDS);
        fields.addAll(List.of(RANGES, WhatIfs.FIELD, Parametrics.FIELD, REPORT, Steps.FIELD));
        fields.addAll(Solving.FIELDS);
        return fields;
    }

    @Override
    public Scenario read(Document document, Workspace workspace) {
        Node root = document.root();
        ModelReader.Reading reading = ModelReader.read(document, workspace);
        Model model = reading.model();
        boolean ranges = RANGES.bool(root, true);
        List<Question> questions = new ArrayList<>();
        String report = REPORT.text(root, "");
        if (report.equals("mpsx")) {
            questions.add((solved, solver) -> MpsxReport.reply(solved));
        } else if (report.equals("bases")) {
            questions.add(asking(Bases.read(REPORT.in(root), model.program())));
        }
        Steps steps = Steps.read(root, model.program());
        if (steps != null) {
            questions.add(asking(steps));
        }
        if (WhatIfs.FIELD.isIn(root)) {
            questions.add(new WhatIfs(root, model, reading.parameters(), ranges));
        }
        if (Parametrics.FIELD.isIn(root)) {
            questions.add(new Parametrics(root, model));
        }
        questions.add(asking(new RegionPlot(model.program(), steps)));
        reading.parameters().requireAllUsed(model);
        boolean hasListing = !report.isEmpty() || steps != null;
        return new LpScenario(
                model,
                new Solving(model.program(), root, workspace),
                ranges,
                hasListing,
                questions,
                reading.warnings());
    }

    private static Question asking(Lesson lesson) {
        return (solved, solver) -> new Reply(lesson.fields(), List.of(), lesson::show);
    }
}
