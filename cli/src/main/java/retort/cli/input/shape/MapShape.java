package retort.cli.input.shape;

import java.util.LinkedHashMap;
import java.util.Map;
import retort.cli.input.Node;

/** An object with between {@code least} and {@code most} names of the user's choosing, and values of one shape. */
public record MapShape(Shape value, int least, int most) implements Shape {
    public MapShape sized(int fewest, int limit) {
        return new MapShape(value, fewest, limit);
    }

    public MapShape nonEmpty() {
        return sized(1, most);
    }

    @Override
    public Node conform(Node node, Check check) {
        if (!check.admitted(node, this)) {
            return node;
        }
        check.size(node, node.fields().size(), least, most);
        Map<String, Node> changed = null;
        for (Map.Entry<String, Node> entry : node.fields().entrySet()) {
            Node conformed = value.conform(entry.getValue(), check);
            if (conformed != entry.getValue()) {
                changed = changed == null ? new LinkedHashMap<>(node.fields()) : changed;
                changed.put(entry.getKey(), conformed);
            }
        }
        return changed == null ? node : Node.of(changed, node.location());
    }

    @Override
    public boolean admits(Node node) {
        return node.is(Node.Type.OBJECT);
    }

    @Override
    public String words() {
        return "an object in { }";
    }
}
