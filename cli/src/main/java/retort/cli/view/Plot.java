package retort.cli.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Series on two axes. Its numbers are written as CSV beside the picture, unless a table has the same name.
 *
 * <pre>{@code
 * new Plot("washout", "Washout", Axis.linear("Time").in("min"), Axis.log("W"))
 *         .line("model", times, washout)
 *         .add(Series.markers("readings", sampled, signal).grey())
 * }</pre>
 */
public final class Plot implements Exhibit {
    /** Words beside a point, in the axes' coordinates. */
    public record Label(double x, double y, String text) {}

    private final String name;
    private final String title;
    private final Axis x;
    private final Axis y;
    private final List<Series> series = new ArrayList<>();
    private final List<Label> labels = new ArrayList<>();
    private List<String> categories = List.of();

    public Plot(String name, String title, Axis x, Axis y) {
        this.name = name;
        this.title = title;
        this.x = x;
        this.y = y;
    }

    /** A bar chart of named things, to which {@link #bars} adds values. */
    public static Plot ofCategories(String name, String title, List<String> categories, Axis values) {
        Plot plot = new Plot(name, title, Axis.linear(""), values);
        plot.categories = List.copyOf(categories);
        return plot;
    }

    /** Adds a series, on top of the earlier ones. */
    public Plot add(Series more) {
        series.add(more);
        return this;
    }

    public Plot line(String label, double[] xs, double[] ys) {
        return add(Series.line(label, xs, ys));
    }

    public Plot markers(String label, double[] xs, double[] ys) {
        return add(Series.markers(label, xs, ys));
    }

    /** Adds a bar for each category. The bars of several calls stand side by side. */
    public Plot bars(String label, double... values) {
        double[] positions = new double[categories.size()];
        for (int i = 0; i < positions.length; i++) {
            positions[i] = i;
        }
        return add(Series.bars(label, positions, values));
    }

    public Plot label(double atX, double atY, String text) {
        labels.add(new Label(atX, atY, text));
        return this;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String title() {
        return title;
    }

    public Axis x() {
        return x;
    }

    public Axis y() {
        return y;
    }

    public List<Series> series() {
        return Collections.unmodifiableList(series);
    }

    public List<Label> labels() {
        return Collections.unmodifiableList(labels);
    }

    /** The names that x = 0, 1, ... stand for; empty when x is a quantity. */
    public List<String> categories() {
        return categories;
    }
}
