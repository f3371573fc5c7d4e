package retort.cli.catalog;

import java.util.List;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.ObjectShape;
import retort.cli.input.shape.Shape;
import retort.cli.scenario.Document;
import retort.cli.scenario.Kind;
import retort.cli.scenario.design.ReactorStudies;
import retort.cli.scenario.design.UncertainKind;
import retort.cli.scenario.equilibrium.EquilibriumKind;
import retort.cli.scenario.lp.LpKind;
import retort.cli.scenario.plan.PlanKind;
import retort.cli.scenario.rtd.RtdKind;
import retort.cli.study.Study;

/** The kinds of scenario, and the fields that all of them have. */
public final class Catalog {
    /** Listed apart from the kinds themselves, so that a run loads only the one it needs. */
    public static final List<String> KINDS = List.of("reactor", "rtd", "equilibrium", "lp", "plan");

    static final Field KIND =
            Field.required("kind", Shape.choice(KINDS.toArray(new String[0])), "What the scenario asks.");
    private static final Field SCHEMA =
            Field.optional("$schema", Shape.text(), "Where an editor finds the JSON Schema. Retort ignores it.");

    /** The fields that every kind has besides {@code kind}. */
    public static final List<Field> COMMON = List.of(
            Document.TITLE, Document.UNITS, Study.SWEEP, Study.CASES, Study.OUTPUTS, UncertainKind.UNCERTAINTY, SCHEMA);

    private Catalog() {}

    /** The kind with one of the names in {@link #KINDS}. */
    public static Kind kind(String name) {
        return new UncertainKind(certain(name));
    }

    private static Kind certain(String name) {
        return switch (name) {
            case "reactor" -> new ReactorStudies();
            case "rtd" -> new RtdKind();
            case "equilibrium" -> new EquilibriumKind();
            case "lp" -> new LpKind();
            case "plan" -> new PlanKind();
            default -> throw new IllegalArgumentException("no kind " + name);
        };
    }

    /** Every field that a scenario of this kind may have. */
    public static ObjectShape shape(Kind kind) {
        return Shape.object(KIND).and(kind.fields()).and(COMMON);
    }
}
