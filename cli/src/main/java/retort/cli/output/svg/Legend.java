package retort.cli.output.svg;

import static retort.cli.output.svg.Canvas.point;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import retort.cli.view.Series;

/** The key to a plot's series. It stands under the plot, where it can hide no data. */
final class Legend {
    private static final int SAMPLE = 28;
    private static final int ENTRY_MARGIN = SAMPLE + 24;
    private static final int ROW = 19;

    private Legend() {}

    /** Draws the legend in as many columns as fit, and returns where it ends. */
    static double paint(Canvas canvas, List<Pen> pens, Frame frame, int sheetWidth) {
        List<Pen> entries = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        double widest = 0;
        double inOneRow = 0;
        for (Pen pen : pens) {
            String label = pen.series().label();
            if (!label.isEmpty() && seen.add(label)) {
                entries.add(pen);
                widest = Math.max(widest, Lettering.widthOf(label) + ENTRY_MARGIN);
                inOneRow += Lettering.widthOf(label) + ENTRY_MARGIN;
            }
        }
        if (entries.isEmpty()) {
            return frame.end();
        }
        double room = sheetWidth - 10;
        double columnWidth = Math.min(widest, room);
        boolean oneRow = inOneRow <= room;
        int rows = oneRow ? 1 : (int) Math.ceil(entries.size() / Math.floor(room / columnWidth));
        double width = oneRow ? inOneRow : columnWidth * Math.ceil((double) entries.size() / rows);
        double x = Math.max(10, Math.min((frame.left + frame.right - width) / 2 + 9, sheetWidth - width));
        for (int i = 0; i < entries.size(); i++) {
            String label = entries.get(i).series().label();
            double y = frame.end() + 10 + ROW * (i % rows);
            paintSample(canvas, entries.get(i), x, y);
            canvas.text(x + SAMPLE + 6, y + 4.5, "start", Lettering.fit(label, room - ENTRY_MARGIN));
            if (i % rows == rows - 1) {
                x += oneRow ? Lettering.widthOf(label) + ENTRY_MARGIN : columnWidth;
            }
        }
        return frame.end() + ROW * rows + 8;
    }

    private static void paintSample(Canvas canvas, Pen pen, double x, double y) {
        Series series = pen.series();
        double middle = x + SAMPLE / 2.0;
        String swatch = Canvas.rectangle(x + 10, y - 6, x + SAMPLE, y + 6);
        switch (series.mark()) {
            case IMPULSES -> canvas.path(Pen.arrow(middle, y + 8, y - 8), pen.fill());
            case BARS -> canvas.path(swatch, pen.fill());
            case POLYGON -> canvas.path(swatch, pen.wash());
            default -> {
                canvas.path(Pen.hasLine(series) ? "M" + point(x, y) + "h" + SAMPLE : "", pen.stroke());
                canvas.path(Pen.hasMarkers(series) ? pen.marker(middle, y) : "", pen.fill());
            }
        }
    }
}
