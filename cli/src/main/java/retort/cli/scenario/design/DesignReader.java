package retort.cli.scenario.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import retort.cli.input.FieldPath;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Units;
import retort.cli.scenario.Document;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.Workspace;
import retort.cli.scenario.reactor.ReactorOutline;
import retort.mixing.design.Goal;

/** Reads a reactor scenario's {@code design}. */
final class DesignReader {
    private static final int MOST_FIELDS = 8;
    private static final int MOST_DEMANDS = 32;
    private static final Shape RANGE = Shape.listOf(Shape.quantity()).sized(2, 2);

    private static final Field VARY = Field.required(
            "vary",
            Shape.either(Shape.text(), Shape.mapOf(RANGE).sized(1, MOST_FIELDS)),
            "The path of the field to vary, or several paths, each with its range.");
    private static final Field BETWEEN = Field.optional("between", RANGE, "The range, when `vary` is one path.");
    private static final Field TARGET = Field.optional(
            "target",
            Shape.mapOf(Shape.quantity()).sized(1, MOST_FIELDS),
            "Paths into a model's result, such as `conversion.A`, each with the value to reach.");
    private static final Field MAXIMIZE = Field.optional(
            "maximize", Shape.text(), "A path into a model's result, or a varied field, to make greatest.");
    private static final Field MINIMIZE = Field.optional("minimize", Shape.text(), "The same, to make least.");
    private static final Field MIN = Field.optional("min", Shape.quantity(), "The least value allowed.");
    private static final Field MAX = Field.optional("max", Shape.quantity(), "The greatest value allowed.");
    private static final Field CONSTRAINTS = Field.optional(
            "constraints",
            Shape.mapOf(Shape.object(MIN, MAX)).sized(0, MOST_DEMANDS),
            "Paths into a model's result, each with the range that it must stay in.");
    private static final Field FLOW = Field.optional(
            "flow",
            Shape.quantity(Dimension.FLOW).positive(),
            "The feed flow. Each result then has `volume`: this times the mean residence time.");

    static final Field DESIGN = Field.optional(
            "design",
            Shape.object(VARY, BETWEEN, TARGET, MAXIMIZE, MINIMIZE, CONSTRAINTS, FLOW),
            "Finds, for each model, the values of some fields that reach a target or give the best output.");

    private DesignReader() {}

    static Scenario read(Node node, Document plain, Workspace workspace) {
        List<Design.Span> written = spans(node);
        Document highest = plain;
        for (Design.Span span : written) {
            highest = span.knob().set(highest, span.high());
        }
        ReactorOutline outline = new ReactorOutline(highest, workspace);
        List<Design.Span> spans = new ArrayList<>();
        for (Design.Span span : written) {
            spans.add(checkedAtItsLowEnd(span, highest, workspace));
        }
        Units units = outline.units();
        if (MAXIMIZE.isIn(node) && MINIMIZE.isIn(node)) {
            throw MINIMIZE.in(node)
                    .error("give \"maximize\" or \"minimize\", not both; a constraint can hold the other");
        }
        Node aim = MAXIMIZE.isIn(node) ? MAXIMIZE.in(node) : MINIMIZE.find(node);
        int targets = TARGET.entries(node).size();
        if (aim == null && targets == 0) {
            throw node.error("needs a \"target\", or something to \"maximize\" or \"minimize\"");
        }
        if (aim == null && targets < spans.size()) {
            throw VARY.in(node)
                    .error("has more fields than there are targets, so many designs would do; add something to"
                            + " \"maximize\" or \"minimize\"");
        }
        Design design = new Design(
                spans,
                aim == null ? null : Output.parse(aim.text(), aim.location()),
                MAXIMIZE.isIn(node),
                demands(node, units),
                FLOW.quantity(node, units, Double.NaN));
        return new DesignScenario(design, plain, outline, workspace);
    }

    /** "Between 0 and 100" is a natural range for a field that must be above 0, so it then starts just above. */
    private static Design.Span checkedAtItsLowEnd(Design.Span span, Document document, Workspace workspace) {
        try {
            span.knob().set(document, span.low()).read(workspace);
            return span;
        } catch (InputException refused) {
            if (span.low() != 0) {
                throw refused;
            }
            return checkedAtItsLowEnd(
                    new Design.Span(span.knob(), 1e-7 * span.high(), span.high()), document, workspace);
        }
    }

    private static List<Design.Span> spans(Node node) {
        Node vary = VARY.in(node);
        if (vary.is(Node.Type.TEXT)) {
            return List.of(span(vary.text(), vary.location(), BETWEEN.in(node)));
        }
        if (BETWEEN.isIn(node)) {
            throw BETWEEN.in(node).error("is not used when \"vary\" gives each field its own range");
        }
        List<Design.Span> spans = new ArrayList<>();
        vary.fields()
                .forEach((path, range) -> spans.add(span(path, range.location().key(), range)));
        return spans;
    }

    private static Design.Span span(String path, Location where, Node range) {
        Knob knob = Knob.of(FieldPath.parse(path, where), range.items().get(0));
        double first = knob.like().value();
        double second = knob.like().valueOf(range.items().get(1));
        if (first == second) {
            throw range.error("must have two different ends");
        }
        return new Design.Span(knob, Math.min(first, second), Math.max(first, second));
    }

    private static List<Design.Demand> demands(Node node, Units units) {
        List<Design.Demand> demands = new ArrayList<>();
        for (Map.Entry<String, Node> target : TARGET.entries(node).entrySet()) {
            double value = units.asResult(target.getValue());
            demands.add(demand(target, value, value));
        }
        for (Map.Entry<String, Node> constraint : CONSTRAINTS.entries(node).entrySet()) {
            Node range = constraint.getValue();
            double min = MIN.isIn(range) ? units.asResult(MIN.in(range)) : Double.NEGATIVE_INFINITY;
            double max = MAX.isIn(range) ? units.asResult(MAX.in(range)) : Double.POSITIVE_INFINITY;
            if (range.fields().isEmpty() || min > max) {
                throw range.error("needs a \"min\", a \"max\" that is not below it, or both");
            }
            demands.add(demand(constraint, min, max));
        }
        return demands;
    }

    private static Design.Demand demand(Map.Entry<String, Node> entry, double min, double max) {
        Output output = Output.parse(entry.getKey(), entry.getValue().location().key());
        return new Design.Demand(output, new Goal.Limit(min, max));
    }
}
