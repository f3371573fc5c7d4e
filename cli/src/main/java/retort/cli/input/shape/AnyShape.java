package retort.cli.input.shape;

import retort.cli.input.Node;

/** Any JSON value, such as one that a sweep will put into some other field. */
public record AnyShape() implements Shape {
    @Override
    public Node conform(Node node, Check check) {
        return node;
    }

    @Override
    public boolean admits(Node node) {
        return true;
    }

    @Override
    public String words() {
        return "any value";
    }
}
