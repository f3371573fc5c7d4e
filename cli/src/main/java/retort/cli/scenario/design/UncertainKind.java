package retort.cli.scenario.design;

import java.util.List;
import java.util.Map;
import retort.cli.input.FieldPath;
import retort.cli.input.Node;
import retort.cli.input.shape.Check;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.scenario.Document;
import retort.cli.scenario.Kind;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.Workspace;

/** Any kind of scenario, whose numeric fields may have distributions. */
public record UncertainKind(Kind certain) implements Kind {
    static final int MOST_OUTPUTS = 64;

    private static final int MOST_INPUTS = 64;
    private static final int MOST_SAMPLES = 100_000;
    private static final int DEFAULT_SAMPLES = 1000;

    private static final Field INPUTS = Field.required(
            "inputs",
            Shape.mapOf(UncertainInput.SHAPE).sized(1, MOST_INPUTS),
            "Paths into the scenario, each with its distribution. They are taken to be independent.");
    private static final Field SAMPLES = Field.optional(
            "samples", Shape.integer(10, MOST_SAMPLES), "How many points to solve. The default is 1000.");
    private static final Field SEED =
            Field.optional("seed", Shape.integer(0, 1L << 53), "Chooses the sample. The default is 0.");
    private static final Field OUTPUTS = Field.optional(
            "outputs",
            Shape.listOf(Shape.text()).sized(1, MOST_OUTPUTS),
            "Paths into the result. The default is its main numbers.");

    /** Every kind has this field. */
    public static final Field UNCERTAINTY = Field.optional(
            "uncertainty",
            Shape.object(INPUTS, SAMPLES, SEED, OUTPUTS),
            "Gives fields distributions, and reports percentiles of the results and which inputs matter most.");

    @Override
    public String name() {
        return certain.name();
    }

    @Override
    public String meaning() {
        return certain.meaning();
    }

    @Override
    public List<Field> fields() {
        return certain.fields();
    }

    @Override
    public Scenario read(Document document, Workspace workspace) {
        Node node = UNCERTAINTY.find(document.root());
        if (node == null) {
            return certain.read(document, workspace);
        }
        Check check = new Check();
        List<UncertainInput> inputs = check.attempt(() -> Check.each(
                INPUTS.entries(node).entrySet(), entry -> UncertainInput.read(pathOf(entry), entry.getValue())));
        List<Output> outputs = check.attempt(
                () -> Check.each(OUTPUTS.items(node), path -> Output.parse(path.text(), path.location())));
        Document central = document.withRoot(document.root().without(UNCERTAINTY.name()));
        if (inputs == null) {
            addTheOtherFaults(node, central, check);
            throw check.failure();
        }
        for (UncertainInput input : inputs) {
            central = input.knob().set(central, input.quantile().applyAsDouble(0.5));
        }
        Document atMedians = central;
        Scenario scenario = check.attempt(() -> atMedians.read(workspace));
        if (outputs == null || scenario == null) {
            throw check.failure();
        }
        Sampling sampling =
                new Sampling(central, inputs, (int) SAMPLES.integer(node, DEFAULT_SAMPLES), SEED.integer(node, 0));
        return new UncertainScenario(scenario, sampling, outputs, workspace);
    }

    private static FieldPath pathOf(Map.Entry<String, Node> input) {
        return FieldPath.parse(input.getKey(), input.getValue().location().key());
    }

    /** A field may have only a distribution, so the scenario is not heard on the uncertain ones. */
    private static void addTheOtherFaults(Node uncertainty, Document central, Check check) {
        List<FieldPath> uncertain =
                check.attempt(() -> Check.each(INPUTS.entries(uncertainty).entrySet(), UncertainKind::pathOf));
        if (uncertain != null) {
            check.attemptApartFrom(uncertain, () -> central.read(Workspace.forCheck()));
        }
    }
}
