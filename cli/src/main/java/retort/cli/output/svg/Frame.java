package retort.cli.output.svg;

import static retort.cli.output.svg.Canvas.pixels;
import static retort.cli.output.svg.Canvas.point;

import java.util.ArrayList;
import java.util.List;
import retort.cli.output.svg.Scale.Tick;
import retort.cli.view.Markup;

/** The box that data are drawn in, with its title, ticks and captions. */
final class Frame {
    private static final int LINE = 17;
    private static final int TURN_DEGREES = 40;
    private static final double LONGEST_CATEGORY = 160;

    final Scale x;
    final Scale y;
    final double left;
    final double right;
    final double top;
    final double bottom;

    private final Sheet sheet;
    private final List<String> titleLines;
    private final List<String> yCaption;
    private final String xCaption;
    private final List<Tick> xTicks;
    private final List<Tick> yTicks;
    private final boolean categorical;
    /** The width that the name of a category has, and whether the names are turned or else folded to fit it. */
    private final double slot;

    private final boolean turned;
    private final boolean folded;

    /**
     * One side of the frame.
     *
     * @param categories names that stand at 0, 1, ... in place of numbers, if there are any
     * @param marks ticks to use in place of round numbers, if there are any
     */
    record Side(Scale scale, String caption, List<String> categories, List<Tick> marks) {}

    /** Lays the frame out, leaving {@code spare} pixels to its right. */
    Frame(Sheet sheet, String title, Side across, Side up, double spare) {
        this.sheet = sheet;
        x = across.scale();
        y = up.scale();
        xCaption = across.caption();
        yCaption = Lettering.wrap(up.caption(), sheet.plotHeight);
        yTicks = up.marks().isEmpty() ? y.ticks(6) : up.marks();
        // The title is bold and larger than the text whose width is estimated.
        titleLines = sheet.titled && !title.isEmpty() ? Lettering.wrap(title, (sheet.width - 20) / 1.15) : List.of();
        top = 14 + (titleLines.isEmpty() ? 0 : 8 + LINE * titleLines.size());
        bottom = top + sheet.plotHeight;
        left = 20 + LINE * yCaption.size() + widest(yTicks);
        right = sheet.width - Math.max(spare, 10 + widest(x.ticks(6)) / 2);
        categorical = !across.categories().isEmpty();
        xTicks = categorical
                ? categoryTicks(across.categories())
                : across.marks().isEmpty() ? numberTicks() : across.marks();
        slot = categorical ? (right - left) / xTicks.size() - 4 : Double.POSITIVE_INFINITY;
        List<List<String>> labels =
                xTicks.stream().map(tick -> Lettering.fold(tick.text(), slot)).toList();
        turned = labels.stream().flatMap(List::stream).anyMatch(line -> Lettering.widthOf(line) > slot);
        folded = labels.stream().anyMatch(lines -> lines.size() > 1);
    }

    double toX(double value) {
        return left + x.share(value) * (right - left);
    }

    double toY(double value) {
        return bottom - y.share(value) * (bottom - top);
    }

    /** Where the space under the frame's own labels begins. */
    double end() {
        double labels = turned ? 18 + widest(xTicks) * Math.sin(Math.toRadians(TURN_DEGREES)) : folded ? 35 : 20;
        return bottom + labels + (xCaption.isEmpty() ? 8 : 30);
    }

    void paintGrid(Canvas canvas) {
        StringBuilder grid = new StringBuilder();
        for (Tick tick : xTicks) {
            if (!tick.text().isEmpty() && !categorical) {
                grid.append("M" + point(toX(tick.value()), top) + "V" + pixels(bottom));
            }
        }
        for (Tick tick : yTicks) {
            if (!tick.text().isEmpty()) {
                grid.append("M" + point(left, toY(tick.value())) + "H" + pixels(right));
            }
        }
        canvas.path(grid, "fill=\"none\" stroke=\"#e6e6e6\"");
    }

    void paintAxes(Canvas canvas) {
        StringBuilder lines = new StringBuilder(Canvas.rectangle(left, top, right, bottom));
        for (Tick tick : xTicks) {
            double at = toX(tick.value());
            lines.append("M" + point(at, bottom) + "v" + length(tick));
            if (turned) {
                // A turned label reaches down and to the left, where the picture ends.
                String name = Lettering.fit(tick.text(), at / Math.cos(Math.toRadians(TURN_DEGREES)));
                canvas.turnedText(at + 3, bottom + 16, "end", TURN_DEGREES, name);
            } else if (categorical) {
                List<String> name = Lettering.fold(tick.text(), slot);
                for (int i = 0; i < name.size(); i++) {
                    canvas.text(at, bottom + 20 + 15 * i, "middle", name.get(i));
                }
            } else {
                paintLabel(canvas, tick, at, bottom + 20, "middle");
            }
        }
        for (Tick tick : yTicks) {
            lines.append("M" + point(left, toY(tick.value())) + "h-" + length(tick));
            paintLabel(canvas, tick, left - 8, toY(tick.value()) + 4.5, "end");
        }
        canvas.path(lines, "fill=\"none\" stroke=\"" + Canvas.INK + "\"");
        canvas.text((left + right) / 2, end() - 10, "middle", Lettering.fit(xCaption, right - left + 30));
        for (int i = 0; i < yCaption.size(); i++) {
            canvas.turnedText(LINE * (i + 1) + 2, (top + bottom) / 2, "middle", 90, yCaption.get(i));
        }
        for (int i = 0; i < titleLines.size(); i++) {
            String style = " font-size=\"14\" font-weight=\"bold\"";
            canvas.markup(sheet.width / 2.0, 22 + LINE * i, "middle", style, Markup.escape(titleLines.get(i)));
        }
    }

    static void paintLabel(Canvas canvas, Tick tick, double atX, double atY, String anchor) {
        String raised = "<tspan dy=\"-6\" font-size=\"10\">" + tick.exponent() + "</tspan>";
        canvas.markup(
                atX,
                atY,
                anchor,
                "",
                Markup.escape(tick.text()) + (tick.exponent().isEmpty() ? "" : raised));
    }

    /** The mapping from values to pixels, as an attribute that the report's script reads to follow the pointer. */
    String attribute() {
        return " data-frame=\"" + mapping(left, right, x) + " " + mapping(bottom, top, y) + "\"";
    }

    static double widest(List<Tick> ticks) {
        return ticks.stream().mapToDouble(Tick::width).max().orElse(0);
    }

    private static String mapping(double from, double to, Scale scale) {
        return point(from, to) + " " + scale.low() + " " + scale.high() + " " + (scale.logarithmic() ? 1 : 0);
    }

    private static int length(Tick tick) {
        return tick.text().isEmpty() ? 3 : 5;
    }

    private List<Tick> numberTicks() {
        int room = (int) ((right - left) / (widest(x.ticks(6)) + 30));
        return x.ticks(Math.max(2, Math.min(9, room)));
    }

    private List<Tick> categoryTicks(List<String> categories) {
        int stride = (int) Math.ceil(categories.size() * 20 / (right - left));
        List<Tick> ticks = new ArrayList<>();
        for (int i = 0; i < categories.size(); i += stride) {
            ticks.add(new Tick(i, Lettering.fit(categories.get(i), LONGEST_CATEGORY), ""));
        }
        return ticks;
    }
}
