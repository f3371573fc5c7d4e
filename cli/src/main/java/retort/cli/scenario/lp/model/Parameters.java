package retort.cli.scenario.lp.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import retort.cli.input.InputException;
import retort.cli.input.Node;
import retort.cli.input.Suggestions;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;

/** The named numbers of a scenario. */
public final class Parameters {
    public static final Field FIELD = Field.optional(
            "parameters",
            Shape.mapOf(Shape.number()).sized(0, 10_000),
            "Named numbers to use in the objective and the constraints, which `--set` and sweeps can change.");

    static final String HINT =
            "; if one of them is a fixed number, give it in \"parameters\". A name with a space goes in backticks";

    private final Map<String, Node> values;
    private final Set<String> used = new HashSet<>();

    public Parameters(Node scenario) {
        values = FIELD.entries(scenario);
    }

    @Nullable
    Double value(String name) {
        Node value = values.get(name);
        if (value == null) {
            return null;
        }
        used.add(name);
        return value.number();
    }

    /** A misspelled parameter would turn into a variable, or make a sweep flat, without a word. */
    public void requireAllUsed(Model model) {
        values.forEach((name, value) -> {
            if (!used.contains(name)) {
                List<String> known = new ArrayList<>(model.variableNames());
                known.addAll(used);
                List<String> near = Suggestions.nearest(name, known, 1);
                throw new InputException(
                        value.location().key(),
                        "is used in no expression" + (near.isEmpty() ? "" : ", though \"" + near.get(0) + "\" is"));
            }
        });
    }
}
