package retort.cli.output.svg;

import java.util.ArrayList;
import java.util.List;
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

    /** An estimate that errs on the wide side for the common sans-serif fonts. */
    static double widthOf(String text) {
        double ems = 0;
        for (char c : text.toCharArray()) {
            if ("iljtfr.,:;()[] -/'".indexOf(c) >= 0) {
                ems += 0.34;
            } else if (c == 'm' || c == 'w' || c == 'M' || c == 'W' || c == '%' || c >= '\u2E80') {
                ems += 0.95;
            } else {
                ems += Character.isUpperCase(c) ? 0.72 : 0.58;
            }
        }
        return ems * FONT_SIZE;
    }

    /** Cuts text short, with an ellipsis, so that it fits a width. */
    static String fit(String text, double width) {
        if (widthOf(text) <= width) {
            return text;
        }
        // No character is narrower than four pixels.
        int end = Math.min(text.length(), (int) (width / 4));
        while (end > 1 && widthOf(text.substring(0, end)) + FONT_SIZE > width) {
            end--;
        }
        return text.substring(0, end) + "…";
    }

    /** Text on one line if it fits a width, and otherwise on two, broken after the last space or hyphen that fits. */
    static List<String> fold(String text, double width) {
        for (int end = text.length() - 1; end > 0 && widthOf(text) > width; end--) {
            if (" -".indexOf(text.charAt(end - 1)) >= 0 && widthOf(text.substring(0, end)) <= width) {
                return List.of(text.substring(0, end).strip(), text.substring(end));
            }
        }
        return List.of(text);
    }

    /** Breaks text at spaces into lines that fit a width. */
    static List<String> wrap(String text, double width) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ")) {
            if (!line.isEmpty() && widthOf(line + " " + word) > width) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? fit(word, width) : line + " " + word;
        }
        lines.add(line);
        return lines;
    }
}
