package retort.cli.scenario.rtd;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import retort.cli.input.FieldPath;
import retort.cli.input.InputException;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.shape.TaggedShape;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Quantity;
import retort.cli.input.units.Units;
import retort.rtd.InvalidRtdException;
import retort.rtd.Rtd;
import retort.rtd.fit.FlowModel;
import retort.rtd.fit.Parameter;
import retort.rtd.fit.Parameter.Kind;

/** A vessel that the user has written, with some of its fields left free for a fit. */
final class WrittenModel {
    private static final int MOST_FREE = 12;
    private static final Field NAME = Field.optional("name", Shape.text(), "What results call it. Default `custom`.");
    private static final Field RTD =
            Field.required("rtd", RtdReader.SHAPE, "The vessel, with a guess in each free field.");
    private static final Field FREE = Field.required(
            "free",
            Shape.listOf(Shape.either(Shape.text(), Shape.listOf(Shape.text()).sized(1, 100)))
                    .sized(1, MOST_FREE),
            "Paths within `rtd`, such as `parts[0].tau`. Those in an inner list change by the same amount, as the flows"
                    + " round a loop must. Fractions that are not free share what the free ones leave.");
    static final Shape SHAPE = Shape.object(NAME, RTD, FREE);

    /**
     * A free field.
     *
     * @param guess in the scenario's units
     * @param unit as written in the field, or ""
     * @param unitSize that unit in the scenario's
     */
    private record Slot(FieldPath path, Node field, Kind kind, double guess, String unit, double unitSize) {
        Node holding(double value) {
            return unit.isEmpty()
                    ? Node.of(value, field.location())
                    : Node.of(value / unitSize + " " + unit, field.location());
        }
    }

    private final Node template;
    private final List<List<Slot>> groups = new ArrayList<>();
    private final Set<FieldPath> free = new HashSet<>();

    private WrittenModel(Node template) {
        this.template = template;
    }

    static FlowModel read(Node node, Units units, Function<Node, Rtd> reader) {
        WrittenModel model = new WrittenModel(RTD.in(node));
        reader.apply(model.template);
        List<Parameter> parameters = new ArrayList<>();
        for (Node item : FREE.items(node)) {
            List<Node> paths = item.is(Node.Type.LIST) ? item.items() : List.of(item);
            List<Slot> group =
                    paths.stream().map(path -> model.slot(path, units)).toList();
            model.groups.add(group);
            parameters.add(
                    new Parameter(group.get(0).path().toString(), group.get(0).kind()));
        }
        double[] guess =
                model.groups.stream().mapToDouble(group -> group.get(0).guess()).toArray();
        Function<double[], Rtd> build = values -> {
            try {
                return reader.apply(model.filled(values));
            } catch (InputException e) {
                throw new InvalidRtdException("free", e.faults().get(0).message());
            }
        };
        for (int k = 0; k < guess.length; k++) {
            requireMovable(build, guess, k, FREE.items(node).get(k));
        }
        return FlowModel.of(NAME.text(node, "custom"), parameters, guess, build);
    }

    private static void requireMovable(Function<double[], Rtd> build, double[] guess, int index, Node blamed) {
        double[] moved = guess.clone();
        moved[index] *= 0.99;
        try {
            build.apply(moved);
        } catch (InvalidRtdException e) {
            throw blamed.error(
                    "cannot change by itself, for then " + e.problem()
                            + ". Put the fields that must change together in an inner list, and leave one fraction of each split out");
        }
    }

    private Slot slot(Node written, Units units) {
        FieldPath path = FieldPath.parse(written.text(), written.location());
        Node field = template.find(path);
        List<Object> steps = path.steps();
        Node owner = template.find(parent(path, 1));
        if (field == null || owner == null || field.is(Node.Type.OBJECT) || field.is(Node.Type.LIST)) {
            throw written.error("the model's \"rtd\" has no number at " + written.describe()
                    + "; paths start inside it, as in parts[0].tau");
        }
        if (!free.add(path)) {
            throw written.error("is listed twice");
        }
        boolean isVolume = steps.size() > 1 && steps.get(steps.size() - 2).equals("tanks");
        String name = isVolume ? "volume" : String.valueOf(steps.get(steps.size() - 1));
        Kind kind = switch (name) {
            case "tau" -> TaggedShape.TYPE.text(owner).equals("pfr") ? Kind.DELAY : Kind.TIME;
            case "volume" -> Kind.TIME;
            case "n", "peclet", "ratio", "rate" -> Kind.SHAPE;
            case "fraction" -> Kind.FRACTION;
            default ->
                throw written.error(
                        "cannot be fitted: only tau, n, peclet, ratio, fraction, rate and the volumes of tanks can");
        };
        Quantity guess = Quantity.of(field);
        if (guess.value() == 0 && (kind == Kind.TIME || kind == Kind.SHAPE)) {
            throw field.error("is free, so its guess must be greater than 0");
        }
        Dimension dimension =
                name.equals("tau") ? Dimension.TIME : name.equals("rate") ? Dimension.FLOW : Dimension.VOLUME;
        double unitSize =
                guess.isBare() ? 1 : units.convert(Node.of("1 " + guess.unitText(), field.location()), dimension);
        return new Slot(path, field, kind, guess.value() * unitSize, guess.unitText(), unitSize);
    }

    private static FieldPath parent(FieldPath path, int levels) {
        FieldPath parent = FieldPath.ROOT;
        for (Object step : path.steps().subList(0, Math.max(0, path.size() - levels))) {
            parent = step instanceof Integer index ? parent.then(index) : parent.then(step.toString());
        }
        return parent;
    }

    private Node filled(double[] values) {
        Node filled = template;
        Set<FieldPath> splits = new HashSet<>();
        for (int k = 0; k < values.length; k++) {
            for (Slot slot : groups.get(k)) {
                filled = filled.with(
                        slot.path(),
                        slot.holding(
                                values[k] + (slot.guess() - groups.get(k).get(0).guess())));
                if (slot.kind() == Kind.FRACTION) {
                    splits.add(parent(slot.path(), 2));
                }
            }
        }
        for (FieldPath branches : splits) {
            filled = withFractionsSummingToOne(filled, branches);
        }
        return filled;
    }

    private Node withFractionsSummingToOne(Node rtd, FieldPath branches) {
        List<FieldPath> others = new ArrayList<>();
        double left = 1;
        double othersHad = 0;
        for (int i = 0; rtd.find(branches.then(i)) != null; i++) {
            FieldPath path = branches.then(i).then("fraction");
            if (free.contains(path)) {
                left -= at(rtd, path).number();
            } else {
                others.add(path);
                othersHad += at(rtd, path).number();
            }
        }
        Node balanced = rtd;
        for (FieldPath path : others) {
            double share = othersHad > 0 ? at(rtd, path).number() / othersHad : 1.0 / others.size();
            balanced = balanced.with(path, Node.of(left * share, at(rtd, path).location()));
        }
        return balanced;
    }

    private static Node at(Node rtd, FieldPath path) {
        return Objects.requireNonNull(rtd.find(path));
    }
}
