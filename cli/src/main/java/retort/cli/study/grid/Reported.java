package retort.cli.study.grid;

import org.jspecify.annotations.Nullable;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.units.Quantity;
import retort.cli.input.units.Unit;
import retort.cli.output.Json;
import retort.cli.scenario.Document;

/** A swept value as a result reports it. */
final class Reported {
    private static final Unit PASCAL = Unit.parse("Pa", Location.of(""));

    private Reported() {}

    /** A quantity becomes a number in the units of the results. Anything else stays as it was written. */
    static @Nullable Object value(Node node, Document document) {
        if (!node.is(Node.Type.TEXT)) {
            return Json.valueOf(node);
        }
        try {
            Quantity quantity = Quantity.of(node);
            if (quantity.isBare()) {
                return quantity.value();
            }
            Unit unit = Unit.parse(quantity.unitText(), node.location());
            // A pressure is in Pa, though by its dimension it could be a concentration times an energy per mole.
            return unit.isLike(PASCAL)
                    ? unit.toSi(quantity.value())
                    : document.units().convertAny(node);
        } catch (InputException notConvertible) {
            return node.text();
        }
    }
}
