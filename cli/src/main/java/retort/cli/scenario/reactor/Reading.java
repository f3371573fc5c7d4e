package retort.cli.scenario.reactor;

import java.util.List;
import retort.cli.input.Node;
import retort.cli.input.units.Units;
import retort.cli.scenario.Document;
import retort.cli.scenario.Workspace;

/**
 * What the readers of one reactor scenario share.
 *
 * @param warnings where a reader adds a sentence on input that is valid but probably not meant
 */
record Reading(Document document, Units units, Workspace workspace, List<String> warnings) {
    Node root() {
        return document.root();
    }

    void warn(Node where, String message) {
        warnings.add(where.location().path() + " " + message);
    }
}
