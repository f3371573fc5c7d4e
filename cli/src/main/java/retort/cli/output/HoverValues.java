package retort.cli.output;

import java.util.ArrayList;
import java.util.List;
import retort.cli.result.Tree;
import retort.cli.view.Exhibit;
import retort.cli.view.HeatMap;
import retort.cli.view.Plot;
import retort.cli.view.Series;

/** The numbers behind a picture, as the JSON that the report's script shows under the pointer. */
final class HoverValues {
    /** More than a plot has pixels across. */
    private static final int MOST_POINTS = 1200;

    /** Two more digits than the script shows, so that rounding twice does no harm. */
    private static final int DIGITS = 7;

    private HoverValues() {}

    static String of(Exhibit exhibit) {
        Tree values = new Tree();
        if (exhibit instanceof Plot plot) {
            values.add("x", plot.x().caption())
                    .add("y", plot.y().caption())
                    .add("categories", plot.categories())
                    .add(
                            "series",
                            plot.series().stream().map(HoverValues::series).toList());
        } else if (exhibit instanceof HeatMap map) {
            List<List<Double>> rows = new ArrayList<>();
            for (double[] row : map.values()) {
                rows.add(rounded(row, 1));
            }
            values.add("x", map.x().caption())
                    .add("y", map.y().caption())
                    .add("z", map.z().caption())
                    .add("xs", rounded(map.xs(), 1))
                    .add("ys", rounded(map.ys(), 1))
                    .add("rows", rows);
        }
        return Json.oneLine(values);
    }

    private static Tree series(Series series) {
        int stride = 1 + series.x().length / MOST_POINTS;
        return new Tree()
                .add("label", series.label())
                .add("masses", series.mark() == Series.Mark.IMPULSES)
                .add("x", rounded(series.x(), stride))
                .add("y", rounded(series.y(), stride));
    }

    private static List<Double> rounded(double[] values, int stride) {
        List<Double> kept = new ArrayList<>(values.length / stride + 1);
        for (int i = 0; i < values.length; i += stride) {
            double scale = Math.pow(10, DIGITS - 1 - Math.floor(Math.log10(Math.abs(values[i]))));
            kept.add(Double.isFinite(scale) && scale > 0 ? Math.rint(values[i] * scale) / scale : values[i]);
        }
        return kept;
    }
}
