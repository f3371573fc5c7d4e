package retort.cli.scenario.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import retort.cli.input.FieldPath;
import retort.cli.input.Node;
import retort.cli.input.shape.Check;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.units.Units;
import retort.cli.scenario.Document;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.Workspace;
import retort.cli.scenario.reactor.ReactorOutline;
import retort.cli.scenario.reactor.ResultPaths;
import retort.cli.view.Numbers;

/** Reads a reactor scenario's {@code calibrate}. */
final class CalibrationReader {
    private static final int MOST_FIELDS = 20;
    private static final int MOST_MEASUREMENTS = 10_000;

    /** A measured conversion may be a little above 1, but not above this. */
    private static final double LARGEST_CONVERSION = 1.5;

    private static final Field ESTIMATE = Field.required(
            "estimate",
            Shape.either(Shape.text(), Shape.listOf(Shape.text()).sized(1, MOST_FIELDS)),
            "The paths of the fields to estimate. Each starts from its value in the scenario, and keeps its sign.");
    private static final Field AT = Field.optional(
            "at", Shape.mapOf(Shape.any()), "Paths and values in which this experiment differs from the scenario.");
    private static final Field OBSERVED = Field.required(
            "observed",
            Shape.mapOf(Shape.quantity()).nonEmpty(),
            "Paths into a model's result, such as `outlet.A`, each with its measured value.");
    private static final Field DEVIATION = Field.optional(
            "standardDeviation",
            Shape.either(
                    Shape.quantity().positive(), Shape.mapOf(Shape.quantity().positive())),
            "Of all the observed values, or of each by its path. Without it, all weigh the same and the scatter of the"
                    + " fit stands in.");
    private static final Field MEASUREMENTS = Field.required(
            "measurements",
            Shape.listOf(Shape.object(AT, OBSERVED, DEVIATION)).sized(1, MOST_MEASUREMENTS),
            "The experiments.");

    static final Field CALIBRATE = Field.optional(
            "calibrate",
            Shape.object(ESTIMATE, MEASUREMENTS),
            "Estimates mixing parameters or rate constants from measured outlets, for each model.");

    private CalibrationReader() {}

    static Scenario read(Node node, Document plain, Workspace workspace) {
        Check check = new Check();
        ReactorOutline outline = check.attempt(() -> new ReactorOutline(plain, workspace));
        List<Knob> knobs = check.attempt(() -> knobs(ESTIMATE.in(node), plain));
        List<Node> items = MEASUREMENTS.items(node);
        boolean weighted = DEVIATION.isIn(items.get(0));
        List<Calibration.Measurement> measurements = check.attempt(() -> Check.each(items, item -> {
            if (DEVIATION.isIn(item) != weighted) {
                throw item.error("give \"standardDeviation\" for every measurement, or for none");
            }
            Document conditions = conditions(item, plain, knobs == null ? List.of() : knobs);
            ResultPaths paths = new ReactorOutline(conditions, workspace).paths();
            Units units = outline == null ? plain.units() : outline.units();
            return new Calibration.Measurement(conditions, readings(item, units, paths));
        }));
        if (outline == null || knobs == null || measurements == null) {
            throw check.failure();
        }
        Calibration calibration = new Calibration(knobs, measurements, weighted);
        for (OneModel model : OneModel.all(outline, workspace)) {
            long unknowns = knobs.stream().filter(model::feels).count();
            if (unknowns > calibration.readings().size()) {
                throw MEASUREMENTS
                        .in(node)
                        .error(Numbers.count(calibration.readings().size(), "observed value") + " cannot fix "
                                + Numbers.count(unknowns, "field"));
            }
        }
        return new CalibrationScenario(calibration, plain, outline, workspace);
    }

    private static List<Knob> knobs(Node estimate, Document plain) {
        List<Knob> knobs = new ArrayList<>();
        for (Node name : estimate.is(Node.Type.LIST) ? estimate.items() : List.of(estimate)) {
            FieldPath path = FieldPath.parse(name.text(), name.location());
            Node start = plain.root().find(path);
            if (start == null || !Shape.quantity().admits(start)) {
                throw name.error("the scenario needs a number at " + path + ", as a first guess");
            }
            if (knobs.stream().anyMatch(knob -> knob.path().equals(path))) {
                throw name.error(path + " is listed twice");
            }
            Knob knob = Knob.of(path, start);
            if (knob.like().value() == 0) {
                throw start.error(
                        "is the first guess of an estimate, and must not be 0, since it gives the sign and size");
            }
            knobs.add(knob);
        }
        return knobs;
    }

    private static Document conditions(Node item, Document plain, List<Knob> knobs) {
        Document conditions = plain;
        for (Map.Entry<String, Node> change : AT.entries(item).entrySet()) {
            FieldPath path = FieldPath.parse(
                    change.getKey(), change.getValue().location().key());
            if (knobs.stream().anyMatch(knob -> knob.path().startsWith(path))) {
                throw change.getValue().error("would replace a field that is being estimated");
            }
            conditions = conditions.with(path, change.getValue());
        }
        return conditions;
    }

    private static List<Calibration.Reading> readings(Node item, Units units, ResultPaths paths) {
        List<Calibration.Reading> readings = new ArrayList<>();
        for (Map.Entry<String, Node> observed : OBSERVED.entries(item).entrySet()) {
            Node value = observed.getValue();
            Node deviation = DEVIATION.find(item);
            if (deviation != null && deviation.is(Node.Type.OBJECT)) {
                deviation = deviation.fields().get(observed.getKey());
                if (deviation == null) {
                    throw DEVIATION.in(item).error("has no entry for \"" + observed.getKey() + "\"");
                }
            }
            Output output =
                    Output.parse(observed.getKey(), value.location().key()).requireIn(paths);
            if (output.isConversion() && units.asResult(value) > LARGEST_CONVERSION) {
                throw value.error("is a fraction, so 90% is 0.9, but it is " + value.describe());
            }
            readings.add(new Calibration.Reading(
                    output,
                    units.asResult(value),
                    deviation == null ? 1 : Knob.difference(deviation, units::asResult)));
        }
        return readings;
    }
}
