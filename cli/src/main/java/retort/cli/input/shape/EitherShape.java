package retort.cli.input.shape;

import java.util.ArrayList;
import java.util.List;
import retort.cli.input.Node;

/** One of several shapes that differ in outline, such as a number or an object. */
public record EitherShape(List<Shape> options, boolean orNull) implements Shape {
    @Override
    public Node conform(Node node, Check check) {
        for (Shape option : options) {
            if (option.admits(node)) {
                return option.conform(node, check);
            }
        }
        check.admitted(node, this);
        return node;
    }

    @Override
    public boolean admits(Node node) {
        for (Shape option : options) {
            if (option.admits(node)) {
                return true;
            }
        }
        return orNull && node.is(Node.Type.NULL);
    }

    @Override
    public String words() {
        List<String> words = new ArrayList<>();
        for (Shape option : options) {
            words.add(option.words());
        }
        return String.join(" or ", words) + (orNull ? " or null" : "");
    }
}
