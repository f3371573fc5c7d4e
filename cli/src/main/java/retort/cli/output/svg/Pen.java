package retort.cli.output.svg;

import static retort.cli.output.svg.Canvas.point;

import java.util.ArrayList;
import java.util.List;
import retort.cli.view.Series;
import retort.cli.view.Series.Mark;

/** The colour, dashes and marker that a series is drawn with. */
record Pen(Series series, String color, String dashes, int shape) {
    /** A circle, a square, a triangle and a diamond about the current point. */
    private static final String[] SHAPES = {
        "m-3.2 0a3.2 3.2 0 1 0 6.4 0a3.2 3.2 0 1 0-6.4 0", "m-3-3h6v6h-6z", "m0-4l4 7h-8z", "m0-4l4 4l-4 4l-4-4z"
    };

    /** Hands out pens. Series with the same label are pieces of one curve, and share its colour. */
    static List<Pen> of(List<Series> all) {
        List<Pen> pens = new ArrayList<>();
        int colors = 0;
        int lines = 0;
        int shapes = 0;
        for (Series series : all) {
            Pen twin = pens.stream()
                    .filter(pen ->
                            !series.label().isEmpty() && pen.series.label().equals(series.label()))
                    .findFirst()
                    .orElse(null);
            boolean automatic = series.color() == Series.AUTOMATIC;
            String color =
                    !automatic ? Palette.color(series.color()) : twin != null ? twin.color : Palette.color(colors++);
            boolean patterned = hasLine(series) && series.stroke() == Series.Stroke.AUTOMATIC;
            String dashes =
                    patterned && twin != null ? twin.dashes : Palette.dashes(series.stroke(), patterned ? lines++ : 0);
            pens.add(new Pen(series, color, dashes, twin != null ? twin.shape : hasMarkers(series) ? shapes++ : 0));
        }
        return pens;
    }

    static boolean hasLine(Series series) {
        return series.mark() == Mark.LINE || series.mark() == Mark.LINE_AND_MARKERS;
    }

    static boolean hasMarkers(Series series) {
        return series.mark() == Mark.MARKERS || series.mark() == Mark.LINE_AND_MARKERS;
    }

    String stroke() {
        return "fill=\"none\" stroke=\"" + color + "\" stroke-width=\"2\" stroke-linejoin=\"round\""
                + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\"");
    }

    String fill() {
        return "fill=\"" + color + "\"";
    }

    String wash() {
        return fill() + " fill-opacity=\"0.18\" stroke=\"" + color + "\"";
    }

    String marker(double x, double y) {
        return "M" + point(x, y) + SHAPES[shape % SHAPES.length];
    }

    /** An upright arrow, to be filled. */
    static String arrow(double x, double foot, double tip) {
        double neck = Math.min(foot, tip + 8);
        return Canvas.rectangle(x - 1, foot, x + 1, neck) + "M" + point(x - 4, neck) + "L" + point(x, tip) + "L"
                + point(x + 4, neck) + "Z";
    }
}
