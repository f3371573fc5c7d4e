package retort.cli.input.shape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import retort.cli.input.Node;

/** An object whose {@code type} says which other fields it has. A type's name alone becomes such an object. */
public final class TaggedShape implements Shape {
    /** Reads the tag of a node that conforms. */
    public static final Field TYPE = Field.required("type", Shape.text(), "Which of the types this is.");

    private final List<Variant> variants;
    private final Map<String, ObjectShape> objects = new LinkedHashMap<>();
    private final TextShape names;

    TaggedShape(List<Variant> variants) {
        this.variants = List.copyOf(variants);
        List<String> all = new ArrayList<>();
        for (Variant variant : variants) {
            all.add(variant.name());
        }
        names = new TextShape(all, false);
        ObjectShape tagOnly = Shape.object(Field.required(TYPE.name(), names, TYPE.meaning()));
        for (Variant variant : variants) {
            objects.put(variant.name(), tagOnly.and(variant.fields()));
        }
    }

    public List<Variant> variants() {
        return variants;
    }

    @Override
    public Node conform(Node node, Check check) {
        if (!check.admitted(node, this)) {
            return node;
        }
        Node object = node.is(Node.Type.TEXT) ? Node.of(Map.of(TYPE.name(), node), node.location()) : node;
        Node tag = TYPE.findInAnySpelling(object);
        if (tag == null) {
            check.fault(node.location(), "needs the field \"type\", which is " + names.words());
            return node;
        }
        tag = names.conform(tag, check);
        ObjectShape shape = tag.is(Node.Type.TEXT) ? objects.get(tag.text()) : null;
        return shape == null ? node : shape.conform(object, check);
    }

    @Override
    public boolean admits(Node node) {
        return node.is(Node.Type.OBJECT) || node.is(Node.Type.TEXT);
    }

    @Override
    public String words() {
        return "an object with a \"type\"";
    }
}
