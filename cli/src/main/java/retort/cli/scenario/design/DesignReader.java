package retort.cli.scenario.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import retort.cli.input.FieldPath;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.shape.Check;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Units;
import retort.cli.scenario.Document;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.Workspace;
import retort.cli.scenario.reactor.ReactorOutline;
import retort.cli.scenario.reactor.ResultPaths;
import retort.mixing.ReactorProblem;

/** Reads a reactor scenario's {@code design}. */
final class DesignReader {
    private static final int MOST_FIELDS = 8;
    private static final int MOST_DEMANDS = 32;
    /** Of the upper end of a range. */
    private static final double JUST_ABOVE_ZERO = 1e-7;

    /** A place in a range that is unlikely to fall on a whole number. */
    private static final double UNROUND_PLACE = Math.sqrt(0.5);

    /** The share of a demand's margin that the solver may err by. */
    private static final double RESOLUTION = 1e-4;

    /** Not every model can do better than this. */
    private static final double FINEST_TOLERANCE = 1e-12;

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

    /** The reactor's faults and the design's own are listed together. */
    static Scenario read(Node node, Document plain, Workspace workspace) {
        Check check = new Check();
        List<Design.Span> written = Objects.requireNonNullElse(check.attempt(() -> spans(node)), List.of());
        Document highest = Objects.requireNonNullElse(check.attempt(() -> atHighEnds(written, plain)), plain);
        ReactorOutline outline = check.attempt(() -> new ReactorOutline(highest, workspace));
        List<Design.Span> spans = outline == null
                ? written
                : check.attempt(() -> Check.each(written, span -> checked(span, highest, workspace)));
        Units units = outline == null ? plain.units() : outline.units();
        ResultPaths paths = outline == null ? null : outline.paths();
        Optional<Output> aim = check.attempt(() -> objective(node, written.size()));
        List<Design.Demand> demands = check.attempt(() -> demands(node, units, paths));
        Double flow = check.attempt(() -> FLOW.quantity(node, units, Double.NaN));
        if (outline == null || paths == null || spans == null || demands == null || flow == null) {
            throw check.failure();
        }
        Design design = new Design(spans, aim == null ? null : aim.orElse(null), MAXIMIZE.isIn(node), demands, flow);
        for (Output output : design.outputs()) {
            boolean isVolume = FLOW.isIn(node) && output.path().equals(Design.VOLUME);
            if (!isVolume && !design.isVaried(output) && !spans.isEmpty()) {
                check.attempt(() -> output.requireIn(paths));
            }
        }
        check.finish();
        return new DesignScenario(design, fineEnough(plain, demands), outline, workspace);
    }

    private static Document atHighEnds(List<Design.Span> spans, Document plain) {
        Document highest = plain;
        for (Design.Span span : spans) {
            highest = span.knob().set(highest, span.high());
        }
        return highest;
    }

    /** Returns what is to be made greatest or least, if anything is. */
    private static Optional<Output> objective(Node node, int fields) {
        if (MAXIMIZE.isIn(node) && MINIMIZE.isIn(node)) {
            throw MINIMIZE.in(node)
                    .error("give \"maximize\" or \"minimize\", not both; a constraint can hold the other");
        }
        Node aim = MAXIMIZE.isIn(node) ? MAXIMIZE.in(node) : MINIMIZE.find(node);
        if (aim != null) {
            return Optional.of(Output.parse(aim.text(), aim.location()));
        }
        int targets = TARGET.entries(node).size();
        if (targets == 0) {
            throw node.error("needs a \"target\", or something to \"maximize\" or \"minimize\"");
        }
        if (targets < fields) {
            throw VARY.in(node)
                    .error("has more fields than there are targets, so many designs would do; add something to"
                            + " \"maximize\" or \"minimize\"");
        }
        return Optional.empty();
    }

    /** Tightens the default tolerance where it would blur a demand. */
    private static Document fineEnough(Document plain, List<Design.Demand> demands) {
        double needed = RESOLUTION
                * demands.stream().mapToDouble(Design.Demand::margin).min().orElse(1);
        return needed < ReactorProblem.DEFAULT_TOLERANCE
                ? ReactorOutline.withDefaultTolerance(plain, Math.max(needed, FINEST_TOLERANCE))
                : plain;
    }

    /** Returns the span, once the scenario is seen to take a value at its low end and one inside it. */
    private static Design.Span checked(Design.Span written, Document document, Workspace workspace) {
        Design.Span span = checkedAtItsLowEnd(written, document, workspace);
        double inside = span.at(UNROUND_PLACE);
        try {
            span.knob().set(document, inside).read(workspace);
        } catch (InputException refused) {
            throw new InputException(
                    span.knob().where(),
                    "a design may try any value in its range, and "
                            + span.knob().setting(inside) + " is refused: "
                            + refused.faults().get(0).message() + ". For whole numbers, use a \"sweep\"");
        }
        return span;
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
                    new Design.Span(span.knob(), JUST_ABOVE_ZERO * span.high(), span.high()), document, workspace);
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
        return Check.each(
                vary.fields().entrySet(),
                entry -> span(entry.getKey(), entry.getValue().location().key(), entry.getValue()));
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

    private static List<Design.Demand> demands(Node node, Units units, @Nullable ResultPaths paths) {
        List<Map.Entry<String, Node>> entries =
                new ArrayList<>(TARGET.entries(node).entrySet());
        entries.addAll(CONSTRAINTS.entries(node).entrySet());
        return Check.each(entries, entry -> demand(entry.getKey(), entry.getValue(), units, paths));
    }

    /** Reads a target's value, or a constraint's range. */
    private static Design.Demand demand(String path, Node asked, Units units, @Nullable ResultPaths paths) {
        Output output = Output.parse(path, asked.location().key());
        boolean isRange = asked.is(Node.Type.OBJECT);
        Node least = isRange ? MIN.find(asked) : asked;
        Node most = isRange ? MAX.find(asked) : asked;
        double min = least == null ? Double.NEGATIVE_INFINITY : units.asResult(least);
        double max = most == null ? Double.POSITIVE_INFINITY : units.asResult(most);
        if (least == null && most == null || min > max) {
            throw asked.error("needs a \"min\", a \"max\" that is not below it, or both");
        }
        return Design.Demand.of(output, min, max, paths == null ? 0 : paths.errorUnit(output.path()));
    }
}
