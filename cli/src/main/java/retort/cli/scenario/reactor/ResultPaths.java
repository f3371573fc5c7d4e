package retort.cli.scenario.reactor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import retort.cli.input.FieldPath;
import retort.mixing.Energy;
import retort.mixing.ReactorProblem;

/** Which numbers a model's result will have, as far as that is known without solving. */
public final class ResultPaths {
    /** The parts of a result whose content depends on the model, or on what it finds. */
    private static final Set<Object> OPEN =
            Set.of("units", "steadyStates", "variance", "standardError", "dynamics", "dynamicsError");

    private final ReactorProblem problem;
    private final List<FieldPath> certain = new ArrayList<>();

    ResultPaths(ReactorScenario scenario) {
        problem = scenario.problem();
        for (String species : problem.species()) {
            certain.add(FieldPath.of("outlet", species));
            if (Roles.fed(problem, species) > 0) {
                certain.add(FieldPath.of("conversion", species));
            }
        }
        if (!(problem.energy() instanceof Energy.Isothermal)) {
            certain.add(FieldPath.of("temperature"));
        }
        for (Yield one : scenario.yields().all()) {
            certain.add(FieldPath.of("yield", one.product()));
            certain.add(FieldPath.of("selectivity", one.product()));
        }
        certain.addAll(List.of(FieldPath.of("segregation"), FieldPath.of("error")));
        certain.addAll(List.of(FieldPath.of("rtd", "mean"), FieldPath.of("rtd", "variance")));
        for (NamedModel model : scenario.models()) {
            model.found().keySet().forEach(parameter -> certain.add(FieldPath.of(parameter)));
        }
    }

    /** Tells whether a model's result may have a number at a path. */
    public boolean mayHave(FieldPath path) {
        return certain.contains(path)
                || !path.isRoot() && OPEN.contains(path.steps().get(0));
    }

    /** Returns the paths that are known. */
    public List<String> known() {
        return certain.stream().map(FieldPath::toString).distinct().toList();
    }

    /** Returns by how much a result's number errs for each unit of its {@code error}, or 0 if that is not known. */
    public double errorUnit(FieldPath path) {
        if (path.size() != 2 || !certain.contains(path)) {
            return 0;
        }
        if (!path.startsWith(FieldPath.of("outlet"))) {
            return path.startsWith(FieldPath.of("conversion")) ? 1 : 0;
        }
        double fed = Roles.fed(problem, path.steps().get(1).toString());
        return fed > 0 ? fed : Roles.largestFed(problem);
    }
}
