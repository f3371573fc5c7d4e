package retort.cli.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An immutable JSON value that knows where it was written. Asking for the wrong type is bad input, reported at that
 * place. Nodes compare by identity, and {@link #with} shares every part that it does not change, so a node is a cheap
 * key for whatever was built from it.
 */
public final class Node {
    /** The JSON types. */
    public enum Type {
        OBJECT,
        LIST,
        TEXT,
        NUMBER,
        BOOLEAN,
        NULL
    }

    private static final int LONGEST_QUOTE = 60;

    private final Type type;
    private final Location location;
    private final double number;
    private final String text;
    private final List<Node> items;
    private final Map<String, Node> fields;

    private Node(Type type, Location location, double number, String text, List<Node> items, Map<String, Node> fields) {
        this.type = type;
        this.location = location;
        this.number = number;
        this.text = text;
        this.items = items;
        this.fields = fields;
    }

    public static Node of(double number, Location location) {
        return new Node(Type.NUMBER, location, number, "", List.of(), Map.of());
    }

    public static Node of(String text, Location location) {
        return new Node(Type.TEXT, location, 0, text, List.of(), Map.of());
    }

    public static Node of(boolean value, Location location) {
        return new Node(Type.BOOLEAN, location, value ? 1 : 0, "", List.of(), Map.of());
    }

    public static Node of(List<Node> items, Location location) {
        return new Node(Type.LIST, location, 0, "", List.copyOf(items), Map.of());
    }

    public static Node of(Map<String, Node> fields, Location location) {
        return object(new LinkedHashMap<>(fields), location);
    }

    public static Node ofNull(Location location) {
        return new Node(Type.NULL, location, 0, "", List.of(), Map.of());
    }

    private static Node object(Map<String, Node> owned, Location location) {
        return new Node(Type.OBJECT, location, 0, "", List.of(), Collections.unmodifiableMap(owned));
    }

    public Type type() {
        return type;
    }

    public boolean is(Type other) {
        return type == other;
    }

    public Location location() {
        return location;
    }

    /** Bad input at this value, for the caller to throw. */
    public InputException error(String message) {
        return new InputException(location, message);
    }

    public double number() {
        require(Type.NUMBER, "a number");
        return number;
    }

    /** The value of a field declared as a whole number. */
    public long integer() {
        return (long) number();
    }

    public String text() {
        require(Type.TEXT, "text in quotes");
        return text;
    }

    public boolean bool() {
        require(Type.BOOLEAN, "true or false");
        return number != 0;
    }

    public List<Node> items() {
        require(Type.LIST, "a list in [ ]");
        return items;
    }

    /** The fields in the order written. */
    public Map<String, Node> fields() {
        require(Type.OBJECT, "an object in { }");
        return fields;
    }

    /** The value at {@code path} below this one, if there is one. */
    public @Nullable Node find(FieldPath path) {
        Node node = this;
        for (Object step : path.steps()) {
            if (step instanceof Integer index) {
                node = index < node.items.size() ? node.items.get(index) : null;
            } else {
                node = node.fields.get(step);
            }
            if (node == null) {
                return null;
            }
        }
        return node;
    }

    /**
     * A copy with {@code value} at {@code path}. Objects on the way are made as needed, and a list may grow by one.
     * Errors in the value will point at where it was written, under the path that it has here.
     */
    public Node with(FieldPath path, Node value) {
        return with(path.steps(), 0, FieldPath.ROOT, value);
    }

    private Node with(List<Object> steps, int depth, FieldPath here, Node value) {
        if (depth == steps.size()) {
            return value.movedTo(here);
        }
        if (steps.get(depth) instanceof Integer index) {
            if (type != Type.LIST || index > items.size()) {
                String found = type == Type.LIST ? "a list of " + items.size() + ", counted from 0" : describe();
                throw value.error("cannot set " + here.then(index) + ", since " + here + " is " + found);
            }
            List<Node> copy = new ArrayList<>(items);
            if (index == copy.size()) {
                copy.add(value.container(steps, depth + 1, here.then(index)));
            }
            copy.set(index, copy.get(index).with(steps, depth + 1, here.then(index), value));
            return of(copy, location);
        }
        String name = (String) steps.get(depth);
        if (type != Type.OBJECT) {
            throw value.error("cannot set " + here.then(name) + ", since " + here + " is " + describe());
        }
        Node child = fields.get(name);
        if (child == null) {
            child = value.container(steps, depth + 1, here.then(name));
        }
        Map<String, Node> copy = new LinkedHashMap<>(fields);
        copy.put(name, child.with(steps, depth + 1, here.then(name), value));
        return object(copy, location);
    }

    /** An empty list or object, whichever the step at {@code depth} can enter. */
    private Node container(List<Object> steps, int depth, FieldPath path) {
        boolean list = depth < steps.size() && steps.get(depth) instanceof Integer;
        return list ? of(List.of(), location.as(path)) : of(Map.of(), location.as(path));
    }

    private Node movedTo(FieldPath path) {
        if (location.path().equals(path)) {
            return this;
        }
        if (type == Type.OBJECT) {
            Map<String, Node> moved = new LinkedHashMap<>();
            for (Map.Entry<String, Node> field : fields.entrySet()) {
                moved.put(field.getKey(), field.getValue().movedTo(path.then(field.getKey())));
            }
            return object(moved, location.as(path));
        }
        if (type == Type.LIST) {
            List<Node> moved = new ArrayList<>();
            for (Node item : items) {
                moved.add(item.movedTo(path.then(moved.size())));
            }
            return of(moved, location.as(path));
        }
        return new Node(type, location.as(path), number, text, items, fields);
    }

    /** A copy of this object without the named fields. */
    public Node without(String... names) {
        Map<String, Node> copy = new LinkedHashMap<>(fields());
        for (String name : names) {
            copy.remove(name);
        }
        return object(copy, location);
    }

    /** The value in a few words, to follow "but is". */
    public String describe() {
        return switch (type) {
            case OBJECT -> "an object";
            case LIST -> "a list";
            case TEXT -> '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
            case NUMBER -> Decimals.text(number);
            case BOOLEAN -> Boolean.toString(number != 0);
            case NULL -> "null";
        };
    }

    private void require(Type wanted, String words) {
        if (type != wanted) {
            throw error("must be " + words + ", but is " + describe());
        }
    }
}
