package retort.cli.input;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way to one value of a scenario or a result: {@code reactions[0].orders.A}, {@code feed["Fe.947O(cr)"]}. */
public final class FieldPath {
    public static final FieldPath ROOT = new FieldPath(null, "");
    private static final int MAX_INDEX_DIGITS = 9;

    private final @Nullable FieldPath parent;
    private final Object last;
    private final int size;

    private FieldPath(@Nullable FieldPath parent, Object last) {
        this.parent = parent;
        this.last = last;
        this.size = parent == null ? 0 : parent.size + 1;
    }

    /** The path through these names. */
    public static FieldPath of(String... names) {
        FieldPath path = ROOT;
        for (String name : names) {
            path = path.then(name);
        }
        return path;
    }

    /** Reads a path as users type it; {@code where} is blamed if it is not one. */
    public static FieldPath parse(String text, Location where) {
        FieldPath path = ROOT;
        int at = 0;
        do {
            if (path.size >= JsonInput.MAX_DEPTH) {
                throw new InputException(where, "a path may have at most " + JsonInput.MAX_DEPTH + " steps");
            }
            if (text.startsWith("[\"", at) || text.startsWith("['", at)) {
                int end = text.indexOf(text.charAt(at + 1) + "]", at + 2);
                require(end >= 0, text, "a quoted name is not closed", where);
                path = path.then(text.substring(at + 2, end));
                at = end + 2;
            } else if (text.startsWith("[", at)) {
                int end = at + 1;
                while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
                    end++;
                }
                boolean index = end > at + 1 && end <= at + 1 + MAX_INDEX_DIGITS && text.startsWith("]", end);
                require(index, text, "brackets hold a position from 0 or a quoted name", where);
                path = path.then(Integer.parseInt(text, at + 1, end, 10));
                at = end + 1;
            } else {
                require(at == 0 || text.charAt(at) == '.', text, "a dot must follow the bracket", where);
                int start = at == 0 ? 0 : at + 1;
                at = start;
                while (at < text.length() && text.charAt(at) != '.' && text.charAt(at) != '[') {
                    at++;
                }
                String name = text.substring(start, at).strip();
                require(!name.isEmpty(), text, "a name is missing", where);
                path = path.then(name);
            }
        } while (at < text.length());
        return path;
    }

    private static void require(boolean holds, String text, String cause, Location where) {
        if (!holds) {
            throw new InputException(
                    where,
                    "\"" + text + "\" is not a path: " + cause
                            + ". Paths look like rtd.tau, reactions[0].k or feed[\"Fe.947O(cr)\"]");
        }
    }

    public FieldPath then(String name) {
        return new FieldPath(this, name);
    }

    public FieldPath then(int index) {
        return new FieldPath(this, index);
    }

    /** This path followed by all of {@code rest}. */
    public FieldPath then(FieldPath rest) {
        return rest.parent == null ? this : new FieldPath(then(rest.parent), rest.last);
    }

    public boolean isRoot() {
        return size == 0;
    }

    public int size() {
        return size;
    }

    /** The steps from the root: a String for a name, an Integer for a position in a list. */
    public List<Object> steps() {
        Object[] steps = new Object[size];
        for (FieldPath path = this; path.parent != null; path = path.parent) {
            steps[path.size - 1] = path.last;
        }
        return Arrays.asList(steps);
    }

    /** Whether this is {@code prefix} or lies inside it. */
    public boolean startsWith(FieldPath prefix) {
        return size >= prefix.size && steps().subList(0, prefix.size).equals(prefix.steps());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldPath path && size == path.size && startsWith(path);
    }

    @Override
    public int hashCode() {
        return parent == null ? 0 : 31 * parent.hashCode() + last.hashCode();
    }

    /** The path as users type it. */
    @Override
    public String toString() {
        StringBuilder out = new StringBuilder();
        for (Object step : steps()) {
            if (!(step instanceof String name)) {
                out.append('[').append(step).append(']');
            } else if (name.isEmpty() || name.contains(".") || name.contains("[") || !name.equals(name.strip())) {
                out.append("[\"").append(name).append("\"]");
            } else {
                out.append(out.isEmpty() ? "" : ".").append(name);
            }
        }
        return out.toString();
    }
}
