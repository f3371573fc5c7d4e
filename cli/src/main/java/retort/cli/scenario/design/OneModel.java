package retort.cli.scenario.design;

import java.util.ArrayList;
import java.util.List;
import retort.cli.input.FieldPath;
import retort.cli.result.Status;
import retort.cli.result.Tree;
import retort.cli.scenario.Answer;
import retort.cli.scenario.Document;
import retort.cli.scenario.Workspace;
import retort.cli.scenario.reactor.ReactorOutline;

/** One of a reactor scenario's models, to be solved by itself under variations of the scenario. */
record OneModel(ReactorOutline outline, int index, String name, Workspace workspace) {
    /** The model's part of the result, with the variation's own {@code rtd}, and how the solve went. */
    record Solution(Tree result, Status status, List<String> warnings) {}

    static List<OneModel> all(ReactorOutline outline, Workspace workspace) {
        List<OneModel> models = new ArrayList<>();
        for (String name : outline.models()) {
            models.add(new OneModel(outline, models.size(), name, workspace));
        }
        return models;
    }

    /** Solves for no more than these outputs need. */
    Solution trial(Document variation, List<Output> wanted) {
        return solve(wanted.stream().anyMatch(Output::isOverTime) ? variation : ReactorOutline.steady(variation));
    }

    Solution solve(Document variation) {
        Answer answer = outline.alone(variation, index).read(workspace).solve();
        Tree result = new Tree();
        if (answer.fields().find(FieldPath.of("models", name)) instanceof Tree own) {
            result.addAll(own);
        }
        result.addValue("rtd", answer.fields().get("rtd"));
        return new Solution(result, answer.status(), answer.warnings());
    }

    boolean feels(Knob knob) {
        return ReactorOutline.affects(knob.path(), index);
    }
}
