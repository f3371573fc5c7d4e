package retort.cli.input.shape;

import retort.cli.input.Node;

/** True or false, also in quotes. */
public record BooleanShape() implements Shape {
    @Override
    public Node conform(Node node, Check check) {
        boolean quoted = check.admitted(node, this) && node.is(Node.Type.TEXT);
        return quoted ? Node.of(says(node, "true"), node.location()) : node;
    }

    @Override
    public boolean admits(Node node) {
        return node.is(Node.Type.BOOLEAN) || says(node, "true") || says(node, "false");
    }

    private static boolean says(Node node, String word) {
        return node.is(Node.Type.TEXT) && node.text().strip().equalsIgnoreCase(word);
    }

    @Override
    public String words() {
        return "true or false";
    }
}
