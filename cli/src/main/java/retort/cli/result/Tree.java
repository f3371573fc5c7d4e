package retort.cli.result;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.cli.input.FieldPath;

/**
 * One object of a result: names in the order added, each with a Double, Long, String, Boolean, Tree, a List of those,
 * or null. A number that is not finite is written as null. Sweeps make millions of these, so they are two arrays, and
 * {@code add} trusts that a name is new.
 */
public final class Tree {
    private String[] names = new String[8];
    private @Nullable Object[] values = new Object[8];
    private int size;

    public Tree add(String name, double value) {
        return addValue(name, value);
    }

    public Tree add(String name, long value) {
        return addValue(name, value);
    }

    public Tree add(String name, boolean value) {
        return addValue(name, value);
    }

    public Tree add(String name, @Nullable String value) {
        return addValue(name, value);
    }

    public Tree add(String name, @Nullable Tree value) {
        return addValue(name, value);
    }

    public Tree add(String name, List<?> items) {
        return addValue(name, items);
    }

    /** Adds any of the kinds of value that a tree holds. */
    public Tree addValue(String name, @Nullable Object value) {
        if (size == names.length) {
            names = Arrays.copyOf(names, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        names[size] = name;
        values[size++] = value;
        return this;
    }

    public Tree addAll(Tree other) {
        for (int i = 0; i < other.size; i++) {
            addValue(other.names[i], other.values[i]);
        }
        return this;
    }

    /** Adds an empty object under {@code name}, and returns it to be filled. */
    public Tree branch(String name) {
        Tree branch = new Tree();
        addValue(name, branch);
        return branch;
    }

    public int size() {
        return size;
    }

    public String name(int index) {
        return names[index];
    }

    public @Nullable Object value(int index) {
        return values[index];
    }

    public List<String> names() {
        return List.of(Arrays.copyOf(names, size));
    }

    /** The position of {@code name}, or -1. */
    public int indexOf(String name) {
        for (int i = 0; i < size; i++) {
            if (names[i].equals(name)) {
                return i;
            }
        }
        return -1;
    }

    public @Nullable Object get(String name) {
        int index = indexOf(name);
        return index < 0 ? null : values[index];
    }

    /** The value at {@code path}, or null if there is none. */
    public @Nullable Object find(FieldPath path) {
        Object value = this;
        for (Object step : path.steps()) {
            if (value instanceof Tree tree && step instanceof String name) {
                value = tree.get(name);
            } else if (value instanceof List<?> list && step instanceof Integer index && index < list.size()) {
                value = list.get(index);
            } else {
                return null;
            }
        }
        return value;
    }

    /** The number at {@code path}, or NaN if there is none. */
    public double number(FieldPath path) {
        return find(path) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
