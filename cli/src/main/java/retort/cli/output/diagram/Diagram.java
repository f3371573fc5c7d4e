package retort.cli.output.diagram;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import retort.cli.output.diagram.Layers.Place;
import retort.cli.view.Drawing;
import retort.cli.view.Markup;

/** Collects arrows between boxes, and draws them as SVG. */
public final class Diagram {
    private static final int MARGIN = 20;
    private static final int TOP = 50;
    private static final int LINE = 15;
    private static final int LONGEST_TEXT = 30;
    /** On the wide side, for the common sans-serif fonts at 13 pixels. */
    private static final double CHARACTER = 8;

    /** What a box stands for. */
    public enum Style {
        SOURCE("#d9f0e3"),
        PROCESS("#dbeaf7"),
        JUNCTION("#f3f3f3"),
        SINK("#fdf0cd");

        private final String fill;

        Style(String fill) {
            this.fill = fill;
        }
    }

    /** A title above further lines. Two boxes that read alike are one, unless their styles differ. */
    public record Box(String title, List<String> lines, Style style, boolean marked) {}

    private record Arrow(Box from, Box to, String label) {}

    private final List<Arrow> arrows = new ArrayList<>();
    private final StringBuilder svg = new StringBuilder();

    /** Adds an arrow, which is dashed if it has no label. */
    public void arrow(Box from, Box to, String label) {
        arrows.add(new Arrow(from, to, label));
    }

    public Drawing draw(String name, String title, String caption) {
        Layers layers = new Layers();
        Map<Box, Place> places = new LinkedHashMap<>();
        Function<Box, Place> placeOf = box -> places.computeIfAbsent(
                box, key -> layers.add(width(box), LINE * (1 + box.lines.size()) + 10, box.style == Style.SINK));
        List<Layers.Link> links = new ArrayList<>();
        for (Arrow arrow : arrows) {
            links.add(
                    layers.link(placeOf.apply(arrow.from), placeOf.apply(arrow.to), CHARACTER * arrow.label.length()));
        }
        layers.arrange(MARGIN, TOP);
        svg.setLength(0);
        for (int k = 0; k < links.size(); k++) {
            drawArrow(links.get(k), arrows.get(k).label.isEmpty());
        }
        for (int k = 0; k < links.size(); k++) {
            Place label = links.get(k).label();
            text(label.x, label.y - 4, "middle", " font-size=\"12\"", arrows.get(k).label);
        }
        places.forEach(this::drawBox);
        int width = (int) Math.max(layers.right(), 6.2 * caption.length()) + 2 * MARGIN;
        int height = (int) Math.max(TOP, layers.bottom()) + 2 * MARGIN + LINE;
        text(MARGIN, 28, "start", " font-weight=\"bold\" font-size=\"15\"", title);
        text(MARGIN, height - LINE, "start", " font-size=\"11\" fill=\"#555\"", caption);
        return new Drawing(name, title, width, height, svg.toString());
    }

    private static double width(Box box) {
        return 20
                + CHARACTER
                        * Stream.concat(Stream.of(box.title), box.lines.stream())
                                .mapToInt(line -> cut(line).length())
                                .max()
                                .orElse(0);
    }

    private static String cut(String text) {
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT - 1) + "…" : text;
    }

    private void drawBox(Box box, Place at) {
        svg.append("<rect x=\"" + pixels(at.x - at.width / 2) + "\" y=\"" + pixels(at.y - at.height / 2) + "\" width=\""
                + pixels(at.width)
                + "\" height=\"" + pixels(at.height) + "\" rx=\"" + (box.style == Style.JUNCTION ? 12 : 3)
                + "\" fill=\"" + box.style.fill
                + (box.marked ? "\" stroke=\"#c62828\" stroke-width=\"2.5\"/>\n" : "\" stroke=\"#777\"/>\n"));
        double y = at.y - at.height / 2 + LINE + 2;
        text(at.x, y, "middle", box.style == Style.JUNCTION ? "" : " font-weight=\"bold\"", cut(box.title));
        for (String line : box.lines) {
            y += LINE;
            text(at.x, y, "middle", " font-size=\"12\"", cut(line));
        }
    }

    /** Runs level through each column, where the boxes and labels are, and bends only between columns. */
    private void drawArrow(Layers.Link link, boolean idle) {
        List<Place> route = link.route();
        Place first = route.get(0);
        Place last = route.get(route.size() - 1);
        StringBuilder path = new StringBuilder("M" + pixels(first.x + first.width / 2) + " " + pixels(first.y));
        for (int k = 1; k < route.size(); k++) {
            Place from = route.get(k - 1);
            Place to = route.get(k);
            // The last 8 pixels are level, for the head.
            double start = from.x + from.columnWidth / 2 + (k == 1 && link.backward() ? 8 : 0);
            double end = to.x - to.columnWidth / 2 - (to == last ? 8 : 0);
            String middle = pixels((start + end) / 2);
            path.append("H" + pixels(start) + "C" + middle + " " + pixels(from.y) + " " + middle + " " + pixels(to.y)
                    + " " + pixels(end) + " " + pixels(to.y));
        }
        String colour = idle ? "#bbb" : "#35607f";
        svg.append("<path d=\"" + path + "H" + pixels(last.x - last.width / 2) + "\" fill=\"none\" stroke=\"" + colour
                + (idle ? "\" stroke-dasharray=\"4 4\"/>\n" : "\" stroke-width=\"1.5\"/>\n"));
        String head = link.backward()
                ? pixels(first.x + first.width / 2) + " " + pixels(first.y) + "l8-4v8z"
                : pixels(last.x - last.width / 2) + " " + pixels(last.y) + "l-8-4v8z";
        svg.append("<path d=\"M" + head + "\" fill=\"#35607f\"" + (idle ? " fill-opacity=\"0.3\"" : "") + "/>\n");
    }

    private void text(double x, double y, String anchor, String attributes, String text) {
        if (!text.isEmpty()) {
            svg.append("<text x=\"" + pixels(x) + "\" y=\"" + pixels(y) + "\" text-anchor=\"" + anchor + "\""
                    + attributes + ">" + Markup.escape(text) + "</text>\n");
        }
    }

    private static String pixels(double value) {
        return Long.toString(Math.round(value));
    }
}
