package retort.cli.input.shape;

import java.util.List;
import retort.cli.input.Node;
import retort.cli.input.Suggestions;

/**
 * Text.
 *
 * @param choices the words allowed, or none if any text is
 * @param namesFile whether it is the name of a data file
 */
public record TextShape(List<String> choices, boolean namesFile) implements Shape {
    @Override
    public Node conform(Node node, Check check) {
        if (!check.admitted(node, this)) {
            return node;
        }
        if (namesFile) {
            check.file(node);
        }
        if (choices.isEmpty() || choices.contains(node.text())) {
            return node;
        }
        String meant = Suggestions.respelled(node.text(), choices);
        if (meant == null) {
            check.fault(node.location(), node.describe() + " is unknown" + Suggestions.hint(node.text(), choices));
            return node;
        }
        return Node.of(meant, node.location());
    }

    @Override
    public boolean admits(Node node) {
        return node.is(Node.Type.TEXT);
    }

    @Override
    public String words() {
        if (choices.isEmpty()) {
            return namesFile ? "a file name" : "text";
        }
        return (choices.size() == 1 ? "\"" : "one of \"") + String.join("\", \"", choices) + "\"";
    }
}
