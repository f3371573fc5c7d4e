package retort.cli.study.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import retort.cli.view.Axis;
import retort.cli.view.Exhibit;
import retort.cli.view.HeatMap;
import retort.cli.view.Plot;
import retort.cli.view.Series;
import retort.cli.view.SweepView;
import retort.cli.view.SweepView.Key;
import retort.cli.view.Trend;

/**
 * Lays a trend out over a sweep's keys. The numeric key with the most values runs along x. Each combination of the
 * others is a slice, of which a few are drawn: as a family on one plot for a single curve, else on a plot each.
 */
final class TrendPlots {
    private static final int MOST_IN_FAMILY = 7;
    private static final int MOST_PANELS = 4;
    private static final int MOST_MAPS = 4;
    private static final int MOST_CURVES = 16;

    /** Up to this many, the points are marked, since the straight lines between them are not results. */
    private static final int FEW_POINTS = 16;

    private final SweepView view;
    private final List<Key> keys;
    private final int across;

    TrendPlots(SweepView view) {
        this.view = view;
        keys = view.keys();
        across = longest(-1);
    }

    /** The pictures of a trend. One that does not lead gets only its middle slice and one map, to keep the report short. */
    List<Exhibit> of(Trend trend, List<Trend.Curve> all, boolean leading) {
        List<Trend.Curve> curves = all.subList(0, Math.min(all.size(), MOST_CURVES));
        int[] slices = IntStream.range(0, view.size())
                .filter(node -> position(node, across) == 0)
                .toArray();
        List<Exhibit> exhibits = new ArrayList<>();
        if (curves.size() == 1 && slices.length > 1) {
            Trend.Curve curve = curves.get(0);
            Plot plot = blank(trend.name(), title(trend, curve), trend.axis());
            for (int slice : Lattice.spread(slices.length, MOST_IN_FAMILY)) {
                draw(plot, describe(slices[slice], across, across), curve, slices[slice]);
            }
            exhibits.add(plot);
        } else {
            int[] panels = leading ? Lattice.spread(slices.length, MOST_PANELS) : new int[] {slices.length / 2};
            for (int slice : panels) {
                String name = trend.name() + (panels.length == 1 ? "" : "-" + (exhibits.size() + 1));
                Plot plot = blank(name, trend.title() + at(slices[slice], across, across), trend.axis());
                curves.forEach(curve -> draw(plot, curve.label(), curve, slices[slice]));
                exhibits.add(plot);
            }
        }
        int up = longest(across);
        if (up >= 0 && mappable(keys.get(across)) && mappable(keys.get(up))) {
            curves.stream().limit(leading ? MOST_MAPS : 1).forEach(curve -> exhibits.add(map(trend, curve, up)));
        }
        return exhibits;
    }

    private Plot blank(String name, String title, Axis y) {
        Key key = keys.get(across);
        return key.numeric() ? new Plot(name, title, key.axis(), y) : Plot.ofCategories(name, title, key.labels(), y);
    }

    private void draw(Plot plot, String label, Trend.Curve curve, int firstNode) {
        Key key = keys.get(across);
        int[] order = rising(key);
        double[] x = pick(key.values(), 0, 1, order);
        double[] y = pick(view.values(curve.path()), firstNode, stride(across), order);
        boolean few = x.length <= FEW_POINTS;
        if (key.numeric()) {
            plot.add(few ? Series.lineAndMarkers(label, x, y) : Series.line(label, x, y));
        } else {
            plot.add(few ? Series.bars(label, x, y) : Series.markers(label, x, y));
        }
    }

    /** A heat map over two keys, with any others at their middle values. */
    private HeatMap map(Trend trend, Trend.Curve curve, int up) {
        int corner = IntStream.range(0, keys.size())
                .filter(k -> k != across && k != up)
                .map(k -> keys.get(k).values().length / 2 * stride(k))
                .sum();
        Key x = keys.get(across);
        Key y = keys.get(up);
        int[] xOrder = rising(x);
        int[] yOrder = rising(y);
        double[][] values = Arrays.stream(yOrder)
                .mapToObj(j -> pick(view.values(curve.path()), corner + j * stride(up), stride(across), xOrder))
                .toArray(double[][]::new);
        // Colour has few steps, so it spans the values at hand, where a plot may show the whole of 0 to 1.
        // The foot of a log axis stays only to cut off traces.
        Axis axis = trend.axis();
        boolean traces = axis.logarithmic()
                && Arrays.stream(values).flatMapToDouble(Arrays::stream).anyMatch(value -> value < axis.min());
        Axis z = axis.from(traces ? axis.min() : Double.NaN).to(Double.NaN);
        return new HeatMap(
                trend.name() + "-map" + (trend.curves().size() == 1 ? "" : "-" + curve.label()),
                title(trend, curve) + at(corner, across, up),
                x.axis(),
                y.axis(),
                z,
                pick(x.values(), 0, 1, xOrder),
                pick(y.values(), 0, 1, yOrder),
                values);
    }

    private static String title(Trend trend, Trend.Curve curve) {
        return trend.title() + (curve.label().isEmpty() ? "" : ": " + curve.label());
    }

    private String at(int node, int free, int alsoFree) {
        String fixed = describe(node, free, alsoFree);
        return fixed.isEmpty() ? "" : " (" + fixed + ")";
    }

    /** The values of the keys that are fixed in a slice. */
    private String describe(int node, int free, int alsoFree) {
        List<String> parts = new ArrayList<>();
        for (int k = 0; k < keys.size(); k++) {
            Key key = keys.get(k);
            if (k != free && k != alsoFree && key.values().length > 1) {
                String label = key.labels().get(position(node, k));
                String unit = key.numeric() && !label.endsWith(key.axis().unit())
                        ? " " + key.axis().unit()
                        : "";
                parts.add(key.axis().label() + " = " + label + unit);
            }
        }
        return String.join(", ", parts);
    }

    /** The key with the most values, numeric if any that varies is, and the later of equals; -1 if there is none. */
    private int longest(int except) {
        return IntStream.range(0, keys.size())
                .filter(k -> k != except)
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(k -> mappable(keys.get(k)))
                        .thenComparing(k -> keys.get(k).values().length)
                        .thenComparing(k -> k))
                .orElse(-1);
    }

    private static boolean mappable(Key key) {
        return key.numeric() && key.values().length > 1;
    }

    private static int[] rising(Key key) {
        return IntStream.range(0, key.values().length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> key.values()[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static double[] pick(double[] values, int first, int stride, int[] order) {
        return Arrays.stream(order).mapToDouble(i -> values[first + i * stride]).toArray();
    }

    private int position(int node, int key) {
        return node / stride(key) % keys.get(key).values().length;
    }

    private int stride(int key) {
        int stride = 1;
        for (Key later : keys.subList(key + 1, keys.size())) {
            stride *= later.values().length;
        }
        return stride;
    }
}
