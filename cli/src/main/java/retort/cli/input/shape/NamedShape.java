package retort.cli.input.shape;

import java.util.function.Supplier;
import retort.cli.input.Node;

/** A shape under a name. Its definition is fetched on each use, so that it may contain itself. */
public record NamedShape(String name, Supplier<Shape> definition) implements Shape {
    @Override
    public Node conform(Node node, Check check) {
        return definition.get().conform(node, check);
    }

    @Override
    public boolean admits(Node node) {
        return definition.get().admits(node);
    }

    @Override
    public String words() {
        return definition.get().words();
    }
}
