package retort.cli.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * The numbers of a finished sweep, for a kind of scenario to choose what people see of them. A large grid is thinned.
 *
 * <pre>{@code
 * sweep.trend("conversion", "Conversion of A", Axis.linear("Conversion"))
 *         .curve("segregated", "models.segregated.conversion.A")
 *         .curve("maximum mixedness", "models.maximum-mixedness.conversion.A");
 * }</pre>
 */
public final class SweepView {
    /**
     * One swept field.
     *
     * @param values its values, or 0, 1, ... where they are not all numbers
     * @param labels its values as text
     */
    public record Key(String path, Axis axis, double[] values, List<String> labels, boolean numeric) {}

    private final List<Key> keys;
    private final Map<String, double[]> columns;
    private final int size;
    private final List<Trend> trends = new ArrayList<>();
    private final List<Exhibit> exhibits = new ArrayList<>();
    private final List<Trend.Curve> leadingColumns = new ArrayList<>();

    /** Takes the numbers at each path of the result, over the product of the keys, the last key varying fastest. */
    public SweepView(List<Key> keys, Map<String, double[]> columns) {
        this.keys = new ArrayList<>(keys);
        this.columns = columns;
        int product = 1;
        for (Key key : keys) {
            product *= key.values().length;
        }
        size = product;
    }

    public List<Key> keys() {
        return Collections.unmodifiableList(keys);
    }

    /** The number of points. */
    public int size() {
        return size;
    }

    /** The paths at which some point has a number or a truth value, in the order of sweep.csv. */
    public List<String> paths() {
        return List.copyOf(columns.keySet());
    }

    /** The number at a path for each point: NaN where it has none, and 1 or 0 for true or false. */
    public double[] values(String path) {
        double[] values = columns.get(path);
        if (values == null) {
            values = new double[size];
            Arrays.fill(values, Double.NaN);
        }
        return values;
    }

    /** Starts a trend. The first one also makes the console's table. */
    public Trend trend(String name, String title, Axis axis) {
        Trend trend = new Trend(name, title, axis);
        trends.add(trend);
        return trend;
    }

    /** Puts a number that is no part of the first trend, such as a flame's temperature, before it in the table. */
    public void column(String heading, String path) {
        leadingColumns.add(new Trend.Curve(heading, path));
    }

    public List<Trend.Curve> leadingColumns() {
        return Collections.unmodifiableList(leadingColumns);
    }

    /** Adds a picture that is no plain trend, such as an ignition curve with several branches. */
    public void add(Exhibit exhibit) {
        exhibits.add(exhibit);
    }

    /** Gives a swept field a better caption than its path. A field that is not swept is passed over. */
    public void caption(String path, String label, String unit) {
        for (int i = 0; i < keys.size(); i++) {
            Key key = keys.get(i);
            if (key.path().equals(path)) {
                Axis old = key.axis();
                // Values that were written with a unit keep it.
                String shown = old.unit().isEmpty() ? unit : old.unit();
                Axis axis = new Axis(label, shown, old.logarithmic(), old.min(), old.max());
                keys.set(i, new Key(path, axis, key.values(), key.labels(), key.numeric()));
            }
        }
    }

    public List<Trend> trends() {
        return Collections.unmodifiableList(trends);
    }

    public List<Exhibit> exhibits() {
        return Collections.unmodifiableList(exhibits);
    }
}
