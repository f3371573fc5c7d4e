package retort.cli.output.svg;

import static retort.cli.output.svg.Canvas.point;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import retort.cli.output.svg.Scale.Tick;
import retort.cli.view.Axis;
import retort.cli.view.HeatMap;
import retort.cli.view.Numbers;

/** Draws a {@link HeatMap} as one path for each shade, which keeps a fine grid small and still a vector drawing. */
final class HeatMapPainter {
    private static final int SHADES = 64;
    private static final int NO_VALUE = SHADES;
    private static final int BAR_WIDTH = 14;
    private static final int BAR_GAP = 14;
    private static final int FEW_CELLS = 5;

    private HeatMapPainter() {}

    static String paint(HeatMap map, Sheet sheet) {
        double[] xEdges = edges(map.xs(), map.x());
        double[] yEdges = edges(map.ys(), map.y());
        Scale z = Scale.tight(map.z(), Arrays.asList(map.values()));
        List<Tick> zTicks = z.ticks(6);
        Frame frame = new Frame(
                sheet,
                map.title(),
                side(map.x(), map.xs(), xEdges),
                side(map.y(), map.ys(), yEdges),
                BAR_GAP + BAR_WIDTH + Frame.widest(zTicks) + 36);
        Canvas canvas = new Canvas();
        StringBuilder[] shades = cellsByShade(map, z, pixels(xEdges, frame::toX), pixels(yEdges, frame::toY));
        double barLeft = frame.right + BAR_GAP;
        double barRight = barLeft + BAR_WIDTH;
        DoubleUnaryOperator barY = share -> frame.bottom - share * (frame.bottom - frame.top);
        canvas.raw("<g shape-rendering=\"crispEdges\">");
        for (int shade = 0; shade < SHADES; shade++) {
            double from = barY.applyAsDouble((double) shade / SHADES);
            shades[shade].append(Canvas.rectangle(barLeft, from, barRight, barY.applyAsDouble((shade + 1.0) / SHADES)));
            canvas.path(shades[shade], "fill=\"" + Palette.ramp((shade + 0.5) / SHADES) + "\"");
        }
        canvas.path(shades[NO_VALUE], "fill=\"#ddd\"");
        canvas.raw("</g>");
        frame.paintAxes(canvas);

        StringBuilder bar = new StringBuilder(Canvas.rectangle(barLeft, frame.top, barRight, frame.bottom));
        for (Tick tick : zTicks) {
            double y = barY.applyAsDouble(z.share(tick.value()));
            bar.append('M').append(point(barRight, y)).append(tick.text().isEmpty() ? "h2" : "h4");
            Frame.paintLabel(canvas, tick, barRight + 7, y + 4.5, "start");
        }
        canvas.path(bar, "fill=\"none\" stroke=\"" + Canvas.INK + "\"");
        String caption = Lettering.fit(map.z().caption(), sheet.plotHeight + 20);
        canvas.turnedText(sheet.width - 9, barY.applyAsDouble(0.5), "middle", 90, caption);
        boolean gaps = !shades[NO_VALUE].isEmpty();
        if (gaps) {
            canvas.text((frame.left + frame.right) / 2, frame.end() + 10, "middle", "Grey: no value");
        }
        return canvas.finish(map.title(), sheet.width, frame.end() + (gaps ? 20 : 0), frame.attribute());
    }

    /** Path data for each shade. Neighbours in a row that share a shade are one rectangle. */
    private static StringBuilder[] cellsByShade(HeatMap map, Scale z, String[] xs, String[] ys) {
        StringBuilder[] shades = new StringBuilder[SHADES + 1];
        Arrays.setAll(shades, shade -> new StringBuilder());
        for (int j = 0; j < map.ys().length; j++) {
            double[] row = map.values()[j];
            int start = 0;
            int shade = shade(z, row[0]);
            for (int i = 1; i <= row.length; i++) {
                int next = i == row.length ? -1 : shade(z, row[i]);
                if (next != shade) {
                    shades[shade].append('M').append(xs[start]).append(' ').append(ys[j]);
                    shades[shade].append('H').append(xs[i]).append('V').append(ys[j + 1]);
                    shades[shade].append('H').append(xs[start]).append('Z');
                    start = i;
                    shade = next;
                }
            }
        }
        return shades;
    }

    private static String[] pixels(double[] values, DoubleUnaryOperator toPixel) {
        return Arrays.stream(values).map(toPixel).mapToObj(Canvas::pixels).toArray(String[]::new);
    }

    private static Frame.Side side(Axis axis, double[] centres, double[] edges) {
        Scale scale = Scale.tight(axis, List.of(edges));
        // A few wide cells are labelled with their own values, since nothing was solved between them.
        List<Tick> marks = new ArrayList<>();
        boolean roomy = centres.length <= FEW_CELLS;
        for (int i = 0; i < centres.length && roomy; i++) {
            marks.add(new Tick(centres[i], Numbers.brief(centres[i], 3), ""));
            roomy = i == 0 || Math.abs(scale.share(centres[i]) - scale.share(centres[i - 1])) > 0.12;
        }
        return new Frame.Side(scale, axis.caption(), List.of(), roomy ? marks : List.of());
    }

    private static int shade(Scale z, double value) {
        if (Double.isNaN(value)) {
            return NO_VALUE;
        }
        return z.shows(value) ? (int) Math.max(0, Math.min(SHADES - 1, z.share(value) * SHADES)) : 0;
    }

    /** The borders of the cells: half way between neighbours as the axis sees them, and as far again at the ends. */
    private static double[] edges(double[] centres, Axis axis) {
        int n = centres.length;
        double[] at = axis.logarithmic() ? Arrays.stream(centres).map(Math::log).toArray() : centres;
        double[] edges = new double[n + 1];
        for (int i = 1; i < n; i++) {
            edges[i] = (at[i - 1] + at[i]) / 2;
        }
        edges[0] = n == 1 ? at[0] - 0.5 : 2 * at[0] - edges[1];
        edges[n] = 2 * at[n - 1] - edges[n - 1];
        return axis.logarithmic() ? Arrays.stream(edges).map(Math::exp).toArray() : edges;
    }
}
