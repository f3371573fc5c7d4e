package retort.cli.input.shape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import retort.cli.input.Node;
import retort.cli.input.Suggestions;

/** An object with declared fields and no others. An optional field that is null counts as left out. */
public record ObjectShape(List<Field> fields) implements Shape {
    /** This object with further fields. */
    public ObjectShape and(List<Field> more) {
        List<Field> all = new ArrayList<>(fields);
        all.addAll(more);
        return new ObjectShape(all);
    }

    @Override
    public Node conform(Node node, Check check) {
        if (!check.admitted(node, this)) {
            return node;
        }
        Map<String, Node> conformed = new LinkedHashMap<>();
        List<String> misspelled = new ArrayList<>();
        boolean changed = false;
        for (Map.Entry<String, Node> entry : node.fields().entrySet()) {
            if (check.isFull()) {
                return node; // Suggestions for names without end would take minutes, and nobody would see them.
            }
            String name = entry.getKey();
            Node given = entry.getValue();
            Field field = check.guesses() ? guess(name) : find(name);
            if (field == null) {
                check.fault(given.location().key(), "unknown field" + Suggestions.hint(name, names()));
                misspelled.addAll(Suggestions.nearest(name, names(), 1));
                conformed.put(name, given);
            } else if (conformed.containsKey(field.name())) {
                check.fault(given.location().key(), "is given twice, in two spellings; remove the repeated key");
                conformed.put(name.equals(field.name()) ? name + " " : name, given);
            } else if (given.is(Node.Type.NULL)
                    && !field.isRequired()
                    && !field.shape().admits(given)) {
                changed = true;
            } else {
                Node value = field.shape().conform(given, check);
                changed |= value != given || !name.equals(field.name());
                conformed.put(field.name(), value);
            }
        }
        for (Field field : fields) {
            if (field.isRequired() && !conformed.containsKey(field.name()) && !misspelled.contains(field.name())) {
                check.fault(node.location(), field.missing());
            }
        }
        return changed ? Node.of(conformed, node.location()) : node;
    }

    /**
     * Whether a node conforms as it stands, given an earlier one that did. Only the fields that are not the very same
     * nodes are looked at, which at a point of a sweep is one or two.
     */
    public boolean stillConforms(Node node, Node earlier) {
        if (node.fields().size() != earlier.fields().size()) {
            return false;
        }
        Check check = new Check();
        for (Map.Entry<String, Node> entry : earlier.fields().entrySet()) {
            Node given = node.fields().get(entry.getKey());
            if (given != entry.getValue()) {
                Field field = find(entry.getKey());
                if (given == null || field == null || field.shape().conform(given, check) != given) {
                    return false;
                }
            }
        }
        return check.passed();
    }

    /** The field of this name, in any spelling that leaves no doubt. */
    public @Nullable Field find(String name) {
        for (Field field : fields) {
            if (field.name().equals(name)) {
                return field;
            }
        }
        String meant = Suggestions.respelled(name, names());
        return meant == null ? null : find(meant);
    }

    private @Nullable Field guess(String name) {
        List<String> near = Suggestions.nearest(name, names(), 1);
        return near.isEmpty() ? null : find(near.get(0));
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        for (Field field : fields) {
            names.add(field.name());
        }
        return names;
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
