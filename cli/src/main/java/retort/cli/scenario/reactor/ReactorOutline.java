package retort.cli.scenario.reactor;

import java.util.ArrayList;
import java.util.List;
import retort.cli.input.FieldPath;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.units.Units;
import retort.cli.result.Tree;
import retort.cli.scenario.Document;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.Workspace;
import retort.mixing.FluidState;
import retort.mixing.ReactorProblem;

/** What a study needs to know of a reactor scenario in order to solve its models one at a time. */
public final class ReactorOutline {
    private static final FieldPath MODELS = FieldPath.of(Models.MODELS.name());

    private final ReactorScenario scenario;

    /** Reads a plain reactor scenario. */
    public ReactorOutline(Document document, Workspace workspace) {
        scenario = (ReactorScenario) document.read(workspace);
    }

    public Scenario scenario() {
        return scenario;
    }

    public ReactorProblem problem() {
        return scenario.problem();
    }

    public Units units() {
        return scenario.units();
    }

    /** The numbers that a model's result will have. */
    public ResultPaths paths() {
        return new ResultPaths(scenario);
    }

    /** The keys of the models' results. */
    public List<String> models() {
        List<String> names = new ArrayList<>();
        for (NamedModel model : scenario.models()) {
            names.add(model.name());
        }
        return names;
    }

    /** A variation of the scenario, with only the model at this position. */
    public Document alone(Document variation, int model) {
        Node root = variation.root();
        Node listed = root.find(MODELS.then(model));
        Node only = listed != null ? listed : Node.of(models().get(model), root.location());
        return variation.with(MODELS, Node.of(List.of(only), root.location()));
    }

    /** A variation without the outlet over time, which costs far more than the rest. */
    public static Document steady(Document variation) {
        Node root = variation.root();
        return Dynamics.DYNAMICS.isIn(root) ? variation.withRoot(root.without(Dynamics.DYNAMICS.name())) : variation;
    }

    /** A variation with a tolerance, unless it states its own. */
    public static Document withDefaultTolerance(Document variation, double tolerance) {
        Node root = variation.root();
        Field field = ReactorKind.TOLERANCE;
        return field.isIn(root)
                ? variation
                : variation.with(FieldPath.of(field.name()), Node.of(tolerance, root.location()));
    }

    /** Whether a field bears on the model at this position, which one of another model's parameters does not. */
    public static boolean affects(FieldPath field, int model) {
        return !field.startsWith(MODELS) || field.startsWith(MODELS.then(model));
    }

    /** A fluid as results show it. */
    public static Tree describe(FluidState fluid) {
        return ResultMapper.fluid(fluid);
    }
}
