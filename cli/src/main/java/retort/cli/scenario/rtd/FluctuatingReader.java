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
import retort.cli.scenario.Document;
import retort.cli.scenario.Workspace;
import retort.mixing.network.FluctuatingFlows;
import retort.rtd.Compartments;
import retort.rtd.InvalidRtdException;

/** Reads tanks whose flows switch among patterns. */
public final class FluctuatingReader {
    /** The value of the RTD's {@code type}. */
    public static final String TYPE = "fluctuating";

    private static final int MOST_PATTERNS = 20;

    /** The mean RTD has a compartment for each tank in each pattern. */
    private static final int MOST_PAIRS = 20_000;

    private static final Field PATTERNS = Field.required(
            "patterns",
            Shape.mapOf(TankTables.FLOWS).sized(1, MOST_PATTERNS),
            "Each pattern's flows, by its name, written as those of `compartments` are.");
    private static final Field FROM = Field.required("from", Shape.text(), "The pattern that ends.");
    private static final Field TO = Field.required("to", Shape.text(), "The pattern that follows.");
    private static final Field RATE = Field.required(
            "rate", Shape.quantity(Dimension.FREQUENCY).nonNegative(), "The chance of this switch per unit time.");
    private static final Field SWITCHING = Field.required(
            "switching",
            Shape.listOf(Shape.object(FROM, TO, RATE)).sized(0, MOST_PATTERNS * MOST_PATTERNS),
            "The rates of the Markov chain. Every pattern must lead to every other, directly or through others.");

    static final Variant VARIANT = Variant.of(
            TYPE,
            "Stirred tanks whose flows switch among patterns at random. The RTD is the mean one.",
            TankTables.TANKS,
            PATTERNS,
            SWITCHING);

    private FluctuatingReader() {}

    /** Reads an RTD of this type for its flows. Warnings about its files come when it is read for its distribution. */
    public static FluctuatingFlows read(Node node, Document document, Units units, Workspace workspace) {
        return read(node, units, new TankTables(document, units, workspace));
    }

    static FluctuatingFlows read(Node node, Units units, TankTables tables) {
        List<Compartments.Tank> tanks = tables.tanks(node);
        if (tanks.size() * PATTERNS.entries(node).size() > MOST_PAIRS) {
            throw PATTERNS.in(node).error("the number of tanks times that of patterns may be at most " + MOST_PAIRS);
        }
        List<FluctuatingFlows.Pattern> patterns = new ArrayList<>();
        for (Map.Entry<String, Node> pattern : PATTERNS.entries(node).entrySet()) {
            patterns.add(new FluctuatingFlows.Pattern(pattern.getKey(), tables.flows(pattern.getValue())));
        }
        List<FluctuatingFlows.Switch> switching = new ArrayList<>();
        for (Node change : SWITCHING.items(node)) {
            switching.add(
                    new FluctuatingFlows.Switch(FROM.text(change), TO.text(change), RATE.quantity(change, units)));
        }
        try {
            return new FluctuatingFlows(tanks, patterns, switching);
        } catch (InvalidRtdException e) {
            throw tables.located(e);
        }
    }
}
