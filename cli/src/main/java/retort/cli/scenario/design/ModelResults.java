package retort.cli.scenario.design;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import retort.cli.input.units.Units;
import retort.cli.result.Status;
import retort.cli.result.Tree;
import retort.cli.scenario.ResultUnits;
import retort.cli.scenario.SolverException;

/** Gathers the results of a study that is solved for each model. One model's failure does not cost the others'. */
final class ModelResults {
    private final Tree models = new Tree();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<String> failures = new ArrayList<>();
    private Status status = Status.OK;

    void add(OneModel model, Tree result, OneModel.Solution solution) {
        models.add(model.name(), result);
        warnings.addAll(solution.warnings());
        worsen(solution.status());
    }

    void fail(OneModel model, SolverException cause) {
        String message = String.valueOf(cause.getMessage());
        models.branch(model.name()).add("failure", message);
        failures.add(message);
        warnings.add(message + ".");
        worsen(Status.FAILED);
    }

    void warn(OneModel model, String sentence) {
        warnings.add(model.name() + ": " + sentence + ".");
    }

    void worsen(Status other) {
        status = other.exit() > status.exit() ? other : status;
    }

    Status status() {
        return status;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The result's fields, unless every model failed. */
    Tree fields(Units units) {
        if (failures.size() == models.size()) {
            throw new SolverException(failures.get(0));
        }
        return ResultUnits.fields(units).add("models", models);
    }
}
