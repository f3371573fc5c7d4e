package retort.cli.study.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import retort.cli.input.FieldPath;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.Suggestions;
import retort.cli.input.shape.Check;
import retort.cli.scenario.Document;

/** Reads the paths that a study varies, one after another, and refuses those whose values would go unused. */
final class SweptPaths {
    private static final Set<String> FIXED = Set.of("kind", "sweep", "cases", "outputs", "units");

    private final Document document;
    private final List<FieldPath> earlier = new ArrayList<>();

    SweptPaths(Document document) {
        this.document = document;
    }

    FieldPath read(String text, Location where) {
        FieldPath path = FieldPath.ROOT;
        for (Object step : FieldPath.parse(text, where).steps()) {
            path = step instanceof Integer index ? path.then(index) : path.then(spelling(path, (String) step));
        }
        String first = String.valueOf(path.steps().get(0));
        if (FIXED.contains(first.toLowerCase(Locale.ROOT))) {
            throw new InputException(where, "\"" + first + "\" is the same for all points, and cannot be swept");
        }
        for (FieldPath other : earlier) {
            if (other.startsWith(path)) {
                throw new InputException(
                        where,
                        other.equals(path)
                                ? path + " is swept twice"
                                : path + " would replace the swept " + other + "; put " + path + " first");
            }
        }
        earlier.add(path);
        return path;
    }

    /**
     * A name as the scenario spells it. "TAU" is the field tau, since the two may not stand side by side; but the
     * species Co may stand beside CO, and so is another name.
     */
    private String spelling(FieldPath parent, String name) {
        Node object = document.root().find(parent);
        if (object == null || !object.is(Node.Type.OBJECT) || object.fields().containsKey(name)) {
            return name;
        }
        String similar = Suggestions.respelled(name, object.fields().keySet());
        Node value = similar == null ? null : object.fields().get(similar);
        if (similar == null || value == null) {
            return name;
        }
        return faults(document.root().with(parent.then(name), value)) > faults(document.root()) ? similar : name;
    }

    private int faults(Node root) {
        Check check = new Check();
        document.shape().conform(root, check);
        return check.count();
    }
}
