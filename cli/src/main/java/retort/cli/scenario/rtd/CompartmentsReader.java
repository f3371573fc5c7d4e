package retort.cli.scenario.rtd;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.shape.Variant;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Units;
import retort.rtd.Compartments;

/** Reads a network of stirred tanks. */
final class CompartmentsReader {
    private static final Field FROM = Field.required("from", Shape.text(), "A tank, or `inlet`.");
    private static final Field TO = Field.required("to", Shape.text(), "A tank, or `outlet`.");
    private static final Field RATE =
            Field.required("rate", Shape.quantity(Dimension.FLOW).nonNegative(), "Volume per time.");
    private static final Field TANKS = Field.required(
            "tanks",
            Shape.mapOf(Shape.quantity(Dimension.VOLUME).positive()).nonEmpty(),
            "Each tank's volume, by name.");
    private static final Field FLOWS = Field.required(
            "flows",
            Shape.listOf(Shape.object(FROM, TO, RATE)).nonEmpty(),
            "The flows, which must balance at each tank.");

    static final Variant VARIANT = Variant.of("compartments", "Any network of stirred tanks.", TANKS, FLOWS);

    private CompartmentsReader() {}

    static Compartments read(Node node, Units units) {
        List<Compartments.Tank> tanks = new ArrayList<>();
        for (Map.Entry<String, Node> tank : TANKS.entries(node).entrySet()) {
            tanks.add(new Compartments.Tank(tank.getKey(), units.convert(tank.getValue(), Dimension.VOLUME)));
        }
        List<Compartments.Flow> flows = new ArrayList<>();
        for (Node flow : FLOWS.items(node)) {
            flows.add(new Compartments.Flow(FROM.text(flow), TO.text(flow), RATE.quantity(flow, units)));
        }
        return new Compartments(tanks, flows);
    }
}
