package retort.cli.output.svg;

import static retort.cli.output.svg.Canvas.pixels;
import static retort.cli.output.svg.Canvas.point;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import retort.cli.view.Numbers;
import retort.cli.view.Plot;
import retort.cli.view.Series;
import retort.cli.view.Series.Mark;

/** Draws a {@link Plot}. */
final class PlotPainter {
    /** Data may pass the frame by this much, so that a marker on its edge is whole. */
    private static final int OVERHANG = 4;

    /** Beyond this many points, markers would hide each other and become dots. */
    private static final int CROWD = 300;

    private final Plot plot;
    private final Frame frame;
    private final Canvas canvas = new Canvas();

    private PlotPainter(Plot plot, Sheet sheet) {
        this.plot = plot;
        frame = new Frame(
                sheet,
                plot.title(),
                new Frame.Side(scaleAcross(plot), plot.x().caption(), plot.categories(), List.of()),
                new Frame.Side(scaleUp(plot), plot.y().caption(), List.of(), List.of()),
                0);
    }

    static String paint(Plot plot, Sheet sheet) {
        PlotPainter painter = new PlotPainter(plot, sheet);
        List<Pen> pens = Pen.of(plot.series());
        painter.frame.paintGrid(painter.canvas);
        painter.frame.paintAxes(painter.canvas);
        painter.paintSeries(pens);
        painter.paintLabels();
        boolean namedByAxis = pens.size() == 1
                && plot.y().label().equalsIgnoreCase(plot.series().get(0).label());
        double height = Legend.paint(painter.canvas, namedByAxis ? List.of() : pens, painter.frame, sheet.width);
        return painter.canvas.finish(plot.title(), sheet.width, height, painter.frame.attribute());
    }

    private static Scale scaleAcross(Plot plot) {
        if (!plot.categories().isEmpty()) {
            return new Scale(-0.5, plot.categories().size() - 0.5, false);
        }
        List<double[]> data = new ArrayList<>();
        boolean onlyLines = true;
        for (Series series : plot.series()) {
            data.add(series.x());
            onlyLines &= Pen.hasLine(series);
            if (series.mark() == Mark.BARS) {
                double half = spacing(series.x()) / 2;
                data.add(Arrays.stream(series.x()).map(x -> x - half).toArray());
                data.add(Arrays.stream(series.x()).map(x -> x + half).toArray());
            }
        }
        Scale tight = Scale.tight(plot.x(), data);
        return onlyLines ? tight : tight.rounded(plot.x());
    }

    private static Scale scaleUp(Plot plot) {
        List<double[]> data = new ArrayList<>();
        for (Series series : plot.series()) {
            if (series.mark() != Mark.IMPULSES) {
                data.add(series.y());
            }
            if (series.mark() == Mark.BARS && plot.y().logarithmic()) {
                // Bars rise from the foot of a log axis, which must lie below the shortest.
                data.add(Arrays.stream(series.y()).map(y -> y / 2).toArray());
            } else if (series.mark() == Mark.BARS || series.mark() == Mark.IMPULSES) {
                data.add(new double[] {0});
                // The tallest bar leaves room for its number.
                data.add(Arrays.stream(series.y())
                        .map(y -> series.mark() == Mark.BARS ? 1.07 * y : 0)
                        .toArray());
            }
        }
        return Scale.tight(plot.y(), data).rounded(plot.y());
    }

    /** The least distance between neighbours, or 1 for a single value. */
    private static double spacing(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < values.length; i++) {
            least = Math.min(least, Math.abs(values[i] - values[i - 1]));
        }
        return least > 0 && Double.isFinite(least) ? least : 1;
    }

    private void paintSeries(List<Pen> pens) {
        double x = frame.left - OVERHANG;
        double y = frame.top - OVERHANG;
        double width = frame.right + OVERHANG - x;
        double height = frame.bottom + OVERHANG - y;
        // A nested svg clips without the id that a clipPath needs, and ids would clash in a page of many plots.
        canvas.raw("<svg x=\"" + pixels(x) + "\" y=\"" + pixels(y) + "\" width=\"" + pixels(width) + "\" height=\""
                + pixels(height) + "\" viewBox=\"" + point(x, y) + " " + point(width, height) + "\">");
        List<Pen> bars =
                pens.stream().filter(pen -> pen.series().mark() == Mark.BARS).toList();
        for (Pen pen : pens) {
            Series series = pen.series();
            switch (series.mark()) {
                case POLYGON -> canvas.path(series.x().length == 0 ? "" : line(series) + "Z", pen.wash());
                case BARS -> paintBars(pen, bars.indexOf(pen), bars.size());
                case IMPULSES -> paintImpulses(pen);
                default -> {
                    canvas.path(Pen.hasLine(series) ? line(series) : "", pen.stroke());
                    canvas.path(Pen.hasMarkers(series) ? markers(pen) : "", pen.fill());
                }
            }
        }
        canvas.raw("</svg>");
    }

    private CharSequence line(Series series) {
        Polyline line = new Polyline();
        for (int i = 0; i < series.x().length; i++) {
            if (frame.x.shows(series.x()[i]) && frame.y.shows(series.y()[i])) {
                line.add(frame.toX(series.x()[i]), frame.toY(series.y()[i]));
            } else {
                line.lift();
            }
        }
        return line.finish();
    }

    private CharSequence markers(Pen pen) {
        Series series = pen.series();
        boolean crowded = series.x().length > CROWD;
        StringBuilder data = new StringBuilder();
        Set<Long> taken = new HashSet<>();
        for (int i = 0; i < series.x().length; i++) {
            if (frame.x.contains(series.x()[i]) && frame.y.contains(series.y()[i])) {
                double x = frame.toX(series.x()[i]);
                double y = frame.toY(series.y()[i]);
                if (!crowded) {
                    data.append(pen.marker(x, y));
                } else if (taken.add(Math.round(x / 2) * 10_000 + Math.round(y / 2))) {
                    data.append('M').append(point(x - 1, y - 1)).append("h2v2h-2z");
                }
            }
        }
        return data;
    }

    private void paintBars(Pen pen, int place, int places) {
        Series series = pen.series();
        double width = (plot.categories().isEmpty() ? 0.9 : 0.7) * spacing(series.x()) / places;
        double foot = frame.y.contains(0) ? frame.toY(0) : frame.bottom;
        StringBuilder data = new StringBuilder();
        boolean numbered = !plot.categories().isEmpty()
                && plot.series().stream()
                        .flatMapToDouble(bars -> Arrays.stream(bars.y()))
                        .filter(Double::isFinite)
                        .allMatch(y -> Lettering.widthOf(Numbers.brief(y, 3)) < frame.toX(width) - frame.toX(0));
        List<Plot.Label> numbers = new ArrayList<>();
        for (int i = 0; i < series.x().length; i++) {
            double from = series.x()[i] + width * (place - places / 2.0);
            if (frame.x.shows(from) && frame.y.shows(series.y()[i])) {
                double end = Math.min(frame.bottom, frame.toY(series.y()[i]));
                data.append(Canvas.rectangle(frame.toX(from), foot, frame.toX(from + width), end));
                double baseline = Math.max(frame.top + Canvas.FONT_SIZE + 2, Math.min(foot, end) - 4);
                numbers.add(new Plot.Label(frame.toX(from + width / 2), baseline, Numbers.brief(series.y()[i], 3)));
            }
        }
        canvas.path(data, pen.fill());
        if (numbered) {
            numbers.forEach(number -> canvas.textWithHalo(number.x(), number.y(), "middle", number.text()));
        }
    }

    private void paintImpulses(Pen pen) {
        Series series = pen.series();
        double heaviest = plot.series().stream()
                .filter(other -> other.mark() == Mark.IMPULSES)
                .flatMapToDouble(other -> Arrays.stream(other.y()))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        StringBuilder arrows = new StringBuilder();
        double labelledUpTo = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < series.x().length; i++) {
            double height = 0.88 * (frame.bottom - frame.top) * series.y()[i] / heaviest;
            if (!frame.x.contains(series.x()[i]) || !(height >= 0.5)) {
                continue;
            }
            double x = frame.toX(series.x()[i]);
            arrows.append(Pen.arrow(x, frame.bottom, frame.bottom - height));
            String mass = Numbers.brief(series.y()[i], 3);
            double half = Lettering.widthOf(mass) / 2 + 2;
            if (x - half > labelledUpTo && height >= 10) {
                double centre = Math.max(frame.left + half, Math.min(frame.right - half, x));
                canvas.textWithHalo(centre, frame.bottom - height - 5, "middle", mass);
                labelledUpTo = centre + half;
            }
        }
        canvas.path(arrows, pen.fill());
    }

    private void paintLabels() {
        for (Plot.Label label : plot.labels()) {
            if (frame.x.contains(label.x()) && frame.y.contains(label.y())) {
                double x = frame.toX(label.x());
                double y = frame.toY(label.y());
                boolean toTheLeft = x + 7 + Lettering.widthOf(label.text()) > frame.right && x > frame.right - x;
                canvas.textWithHalo(
                        toTheLeft ? x - 7 : x + 7,
                        y - 20 < frame.top ? y + 16 : y - 7,
                        toTheLeft ? "end" : "start",
                        label.text());
            }
        }
    }
}
