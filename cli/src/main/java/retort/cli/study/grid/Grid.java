package retort.cli.study.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import retort.cli.input.FieldPath;
import retort.cli.input.InputException;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.output.Json;
import retort.cli.scenario.Document;
import retort.cli.view.Numbers;

/** The product of a sweep's dimensions, numbered from 0 with the last dimension varying fastest. */
public final class Grid {
    public static final int MOST_POINTS = 100_000_000;

    private static final int MOST_KEYS = 1000;

    public static final Field SWEEP = Field.optional(
            "sweep",
            Shape.mapOf(Shape.either(Shape.listOf(Shape.any()).nonEmpty(), Range.SHAPE))
                    .sized(1, MOST_KEYS),
            "Paths into the scenario, each with a list or a range of values. Every combination is solved, the last"
                    + " path varying fastest.");

    public static final Field CASES = Field.optional(
            "cases",
            Shape.file(),
            "A table (CSV or xlsx) with a point in each row, under headings that are paths into the scenario. With a"
                    + " `sweep`, every case is swept.");

    /**
     * One swept field.
     *
     * @param name its path as the user wrote it
     */
    public record Key(String name, FieldPath path, Values values) {
        /** The value at a position, in words. */
        public String label(int position) {
            double number = values.shown(position);
            if (!Double.isNaN(number)) {
                return (Numbers.brief(number, 5) + " " + values.unit()).strip();
            }
            Object value = values.reported(position);
            return value instanceof Double plain
                    ? Numbers.brief(plain, 5)
                    : value instanceof String text ? text : Json.oneLine(value);
        }
    }

    /** Fields that vary together: one key of the sweep, or all the columns of a table of cases. */
    public record Dimension(List<Key> keys) {
        public int size() {
            return keys.get(0).values().size();
        }

        /** What a position is called: its value, the name of its case, or the number of its row from 1. */
        public String label(int position) {
            Key first = keys.get(0);
            return keys.size() == 1 || first.values() instanceof Names
                    ? first.label(position)
                    : Integer.toString(position + 1);
        }
    }

    private final List<Dimension> dimensions;
    private final List<String> warnings;
    private final long[] strides;
    private final long size;

    private Grid(List<Dimension> dimensions, List<String> warnings) {
        this.warnings = warnings;
        this.dimensions = List.copyOf(dimensions);
        strides = new long[dimensions.size()];
        long product = 1;
        for (int d = dimensions.size() - 1; d >= 0; d--) {
            strides[d] = product;
            product *= dimensions.get(d).size();
        }
        size = product;
    }

    /** Reads the points of a scenario whose {@link #SWEEP} and {@link #CASES} conform to their shapes. */
    public static Grid read(Document document) {
        List<Dimension> dimensions = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        SweptPaths paths = new SweptPaths(document);
        if (CASES.isIn(document.root())) {
            dimensions.add(Cases.read(CASES.in(document.root()), document, paths, warnings));
        }
        double points = dimensions.isEmpty() ? 1 : dimensions.get(0).size();
        for (Map.Entry<String, Node> entry : SWEEP.entries(document.root()).entrySet()) {
            Node given = entry.getValue();
            FieldPath path = paths.read(entry.getKey(), given.location().key());
            Values values =
                    given.is(Node.Type.LIST) ? new Listed(given.items(), document) : Range.read(given, document);
            dimensions.add(new Dimension(List.of(new Key(entry.getKey(), path, values))));
            points *= values.size();
        }
        if (points > MOST_POINTS) {
            throw SWEEP.in(document.root())
                    .error("makes " + Numbers.brief(points) + " points, and the limit is "
                            + Numbers.count(MOST_POINTS, "point"));
        }
        return new Grid(
                dimensions, warnings.stream().map(document::withoutFolder).toList());
    }

    /** The paths that a sweep names, however wrong it is otherwise. Where they cannot be told, the root stands for all. */
    public static List<FieldPath> pathsThatMayVary(Node scenario) {
        try {
            List<FieldPath> paths = new ArrayList<>();
            SWEEP.entries(scenario).forEach((key, values) -> paths.add(FieldPath.parse(key, values.location())));
            return CASES.isIn(scenario) ? List.of(FieldPath.ROOT) : paths;
        } catch (InputException unreadable) {
            return List.of(FieldPath.ROOT);
        }
    }

    /** What the user should know about how the table of cases was read. */
    public List<String> warnings() {
        return warnings;
    }

    public long size() {
        return size;
    }

    public List<Dimension> dimensions() {
        return dimensions;
    }

    /** The values of each key that lists them one by one, unless they are all numbers or quantities. */
    public List<List<Node>> listedValues() {
        List<List<Node>> lists = new ArrayList<>();
        for (Dimension dimension : dimensions) {
            for (Key key : dimension.keys()) {
                if (key.values() instanceof Listed listed && Double.isNaN(listed.shown(0))) {
                    lists.add(listed.nodes());
                }
            }
        }
        return lists;
    }

    /** The index of the point that has this position along one dimension, and the first along all others. */
    public long indexAlong(int dimension, int position) {
        return position * strides[dimension];
    }

    /** Where a point lies along a dimension. */
    public int position(long index, int dimension) {
        return (int) (index / strides[dimension] % dimensions.get(dimension).size());
    }

    /** A point in words: "rtd.n = 2, rtd.tau = 0.5". */
    public String describe(long index) {
        List<String> parts = new ArrayList<>();
        for (int d = 0; d < dimensions.size(); d++) {
            Dimension dimension = dimensions.get(d);
            String name = dimension.keys().size() == 1 ? dimension.keys().get(0).name() + " = " : "case ";
            parts.add(name + dimension.label(position(index, d)));
        }
        return String.join(", ", parts);
    }
}
