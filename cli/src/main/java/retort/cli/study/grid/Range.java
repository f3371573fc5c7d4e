package retort.cli.study.grid;

import org.jspecify.annotations.Nullable;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.units.Quantity;
import retort.cli.scenario.Document;

/** Values at equal steps, or at equal ratios, in the unit of the first. They are worked out as needed. */
record Range(Node where, Document document, double from, double to, int size, boolean logarithmic, String unit)
        implements Values {
    private static final Field FROM = Field.required("from", Shape.quantity(), "The first value.");
    private static final Field TO = Field.required("to", Shape.quantity(), "The last value, above or below the first.");
    private static final Field POINTS =
            Field.required("points", Shape.integer(1, Grid.MOST_POINTS), "How many values, both ends included.");
    private static final Field SCALE =
            Field.optional("scale", Shape.choice("linear", "log"), "Equal steps (the default) or equal ratios.");

    static final Shape SHAPE = Shape.object(FROM, TO, POINTS, SCALE);

    /** The largest power of ten that a double holds exactly. */
    private static final int EXACT_POWER = 22;

    static Range read(Node range, Document document) {
        Quantity first = Quantity.of(FROM.in(range));
        double last = first.valueOf(TO.in(range));
        int size = (int) POINTS.in(range).integer();
        boolean log = SCALE.text(range, "linear").equals("log");
        if (log && !(first.value() > 0 && last > 0)) {
            Node end = first.value() > 0 ? TO.in(range) : FROM.in(range);
            throw end.error("must be greater than 0 on a log scale, but is " + end.describe());
        }
        if (size == 1 && first.value() != last) {
            throw POINTS.in(range).error("must be at least 2, to reach from one end of the range to the other");
        }
        return new Range(range, document, first.value(), last, size, log, first.unitText());
    }

    @Override
    public Node node(int index) {
        return new Quantity(shown(index), unit).field(where.location());
    }

    @Override
    public @Nullable Object reported(int index) {
        return Reported.value(node(index), document);
    }

    @Override
    public double shown(int index) {
        if (index == 0 || index == size - 1) {
            return index == 0 ? from : to;
        }
        double share = (double) index / (size - 1);
        if (logarithmic) {
            // StrictMath, so that shards on different machines agree on the grid to the last bit.
            double low = StrictMath.log10(from);
            double value = StrictMath.pow(10, low + share * (StrictMath.log10(to) - low));
            return tidy(value, value);
        }
        return tidy(from * (1 - share) + to * share, Math.max(Math.abs(from), Math.abs(to)));
    }

    /** The short decimal that a value misses only by rounding, if there is one: 0.3 for 0.30000000000000004. */
    private static double tidy(double value, double magnitude) {
        double places = 11 - Math.floor(StrictMath.log10(magnitude));
        if (!(Math.abs(places) <= EXACT_POWER)) {
            return value;
        }
        double power = StrictMath.pow(10, Math.abs(places));
        double rounded = places >= 0 ? Math.rint(value * power) / power : Math.rint(value / power) * power;
        return Math.abs(rounded - value) <= 16 * Math.ulp(magnitude) ? rounded + 0.0 : value;
    }
}
