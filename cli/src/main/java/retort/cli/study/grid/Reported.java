package retort.cli.study.grid;

import org.jspecify.annotations.Nullable;
import retort.cli.input.InputException;
import retort.cli.input.Node;
import retort.cli.output.Json;
import retort.cli.scenario.Document;

/** A swept value as a result reports it. */
final class Reported {
    private Reported() {}

    /** A quantity becomes a number in the units of the results. Anything else stays as it was written. */
    static @Nullable Object value(Node node, Document document) {
        if (!node.is(Node.Type.TEXT)) {
            return Json.valueOf(node);
        }
        try {
            return document.units().asResult(node);
        } catch (InputException notConvertible) {
            return node.text();
        }
    }
}
