package retort.cli.input.shape;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import retort.cli.input.Node;
import retort.cli.input.units.Units;

/**
 * One declared field, and the way to read it from the object that holds it.
 *
 * @param meaning a sentence or two for the manual and for editors, with the default if there is one
 */
public record Field(String name, Shape shape, boolean isRequired, String meaning) {
    public static Field required(String name, Shape shape, String meaning) {
        return new Field(name, shape, true, meaning);
    }

    public static Field optional(String name, Shape shape, String meaning) {
        return new Field(name, shape, false, meaning);
    }

    /** This field of {@code object}, if it is given. */
    public @Nullable Node find(Node object) {
        return object.fields().get(name);
    }

    /** The same, in an object that has not been checked yet. */
    public @Nullable Node findInAnySpelling(Node object) {
        for (Map.Entry<String, Node> entry : object.fields().entrySet()) {
            if (entry.getKey().strip().equalsIgnoreCase(name)) {
                return entry.getValue();
            }
        }
        return null;
    }

    public boolean isIn(Node object) {
        return find(object) != null;
    }

    /** This field of {@code object}; its absence is bad input. */
    public Node in(Node object) {
        Node value = find(object);
        if (value == null) {
            throw object.error(missing());
        }
        return value;
    }

    public double number(Node object) {
        return in(object).number();
    }

    public double number(Node object, double absent) {
        return isIn(object) ? number(object) : absent;
    }

    public long integer(Node object, long absent) {
        return isIn(object) ? in(object).integer() : absent;
    }

    /** The value in the scenario's units, for a field declared with its dimension. */
    public double quantity(Node object, Units units) {
        if (shape instanceof NumberShape number && number.dimension() != null) {
            return units.convert(in(object), number.dimension());
        }
        throw new IllegalStateException(name + " is not declared with a dimension");
    }

    public double quantity(Node object, Units units, double absent) {
        return isIn(object) ? quantity(object, units) : absent;
    }

    public String text(Node object) {
        return in(object).text();
    }

    public String text(Node object, String absent) {
        return isIn(object) ? text(object) : absent;
    }

    public boolean bool(Node object, boolean absent) {
        return isIn(object) ? in(object).bool() : absent;
    }

    /** The items of a list, or none if the field is left out. */
    public List<Node> items(Node object) {
        return isIn(object) ? in(object).items() : List.of();
    }

    /** The entries of a map, or none if the field is left out. */
    public Map<String, Node> entries(Node object) {
        return isIn(object) ? in(object).fields() : Map.of();
    }

    String missing() {
        return "the field \"" + name + "\" is missing. " + meaning;
    }
}
