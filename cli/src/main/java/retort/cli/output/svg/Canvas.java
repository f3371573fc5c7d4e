package retort.cli.output.svg;

import retort.cli.view.Markup;

/** Collects SVG elements, in pixels from the top left. */
final class Canvas {
    static final int FONT_SIZE = 13;
    static final String INK = "#222";

    /** Renderers misdraw coordinates far beyond this, and anything so far out is clipped anyway. */
    private static final double FAR = 1e5;

    private final StringBuilder body = new StringBuilder();

    void raw(String elements) {
        body.append(elements).append('\n');
    }

    void path(CharSequence data, String attributes) {
        if (!data.isEmpty()) {
            raw("<path d=\"" + data + "\" " + attributes + "/>");
        }
    }

    void text(double x, double y, String anchor, String text) {
        markup(x, y, anchor, "", Markup.escape(text));
    }

    /** Text that stays readable on top of lines. */
    void textWithHalo(double x, double y, String anchor, String text) {
        String halo = " stroke=\"#fff\" stroke-width=\"3\" stroke-linejoin=\"round\" aria-hidden=\"true\"";
        markup(x, y, anchor, halo, Markup.escape(text));
        text(x, y, anchor, text);
    }

    /** Text turned anticlockwise about its anchor. */
    void turnedText(double x, double y, String anchor, int degrees, String text) {
        markup(x, y, anchor, " transform=\"rotate(" + -degrees + " " + point(x, y) + ")\"", Markup.escape(text));
    }

    /** Text whose content is already escaped. */
    void markup(double x, double y, String anchor, String attributes, String content) {
        if (!content.isEmpty()) {
            raw("<text x=\"" + pixels(x) + "\" y=\"" + pixels(y) + "\" text-anchor=\"" + anchor + "\"" + attributes
                    + ">" + content + "</text>");
        }
    }

    /** Closes the picture. The title is what a screen reader says. */
    String finish(String title, int width, double height, String attributes) {
        long rounded = Math.round(height);
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width + "\" height=\"" + rounded
                + "\" viewBox=\"0 0 " + width + " " + rounded + "\" role=\"img\" aria-label=\"" + Markup.escape(title)
                + "\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"" + FONT_SIZE + "\" fill=\"" + INK + "\""
                + attributes + ">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n" + body + "</svg>\n";
    }

    static String point(double x, double y) {
        return pixels(x) + " " + pixels(y);
    }

    static String rectangle(double x0, double y0, double x1, double y1) {
        return "M" + point(x0, y0) + "H" + pixels(x1) + "V" + pixels(y1) + "H" + pixels(x0) + "Z";
    }

    /** A coordinate to a tenth of a pixel. */
    static String pixels(double value) {
        long tenths = Math.round(10 * Math.max(-FAR, Math.min(FAR, value)));
        long size = Math.abs(tenths);
        return (tenths < 0 ? "-" : "") + size / 10 + (size % 10 == 0 ? "" : "." + size % 10);
    }
}
