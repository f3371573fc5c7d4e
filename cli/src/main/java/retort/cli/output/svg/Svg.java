package retort.cli.output.svg;

import java.util.Optional;
import retort.cli.view.Drawing;
import retort.cli.view.Exhibit;
import retort.cli.view.HeatMap;
import retort.cli.view.Plot;

/** Draws the exhibits that are pictures. */
public final class Svg {
    private Svg() {}

    /** The picture as an {@code svg} element, good as a file and inside HTML; empty for a table or a listing. */
    public static Optional<String> of(Exhibit exhibit, Sheet sheet) {
        if (exhibit instanceof Plot plot) {
            return Optional.of(PlotPainter.paint(plot, sheet));
        }
        if (exhibit instanceof HeatMap map) {
            return Optional.of(HeatMapPainter.paint(map, sheet));
        }
        if (exhibit instanceof Drawing drawing) {
            Canvas canvas = new Canvas();
            canvas.raw(drawing.svg());
            return Optional.of(canvas.finish(drawing.title(), drawing.width(), drawing.height(), ""));
        }
        return Optional.empty();
    }
}
