package retort.cli.input.shape;

import java.util.ArrayList;
import java.util.List;
import retort.cli.input.Node;

/** A list of between {@code least} and {@code most} items of one shape. */
public record ListShape(Shape item, int least, int most) implements Shape {
    public ListShape sized(int fewest, int limit) {
        return new ListShape(item, fewest, limit);
    }

    public ListShape nonEmpty() {
        return sized(1, most);
    }

    @Override
    public Node conform(Node node, Check check) {
        if (!check.admitted(node, this)) {
            return node;
        }
        List<Node> items = node.items();
        check.size(node, items.size(), least, most);
        List<Node> changed = null;
        for (int i = 0; i < items.size(); i++) {
            Node conformed = item.conform(items.get(i), check);
            if (conformed != items.get(i)) {
                changed = changed == null ? new ArrayList<>(items) : changed;
                changed.set(i, conformed);
            }
        }
        return changed == null ? node : Node.of(changed, node.location());
    }

    @Override
    public boolean admits(Node node) {
        return node.is(Node.Type.LIST);
    }

    @Override
    public String words() {
        return "a list in [ ]";
    }
}
