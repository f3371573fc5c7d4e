package retort.cli.output.svg;

import java.util.ArrayList;
import java.util.List;

/** How wide text is in a picture, and how it is made to fit. */
final class Lettering {
    private Lettering() {}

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
        return ems * Canvas.FONT_SIZE;
    }

    /** Cuts text short, with an ellipsis, so that it fits a width. */
    static String fit(String text, double width) {
        if (widthOf(text) <= width) {
            return text;
        }
        // No character is narrower than four pixels.
        int end = Math.min(text.length(), (int) (width / 4));
        while (end > 1 && widthOf(text.substring(0, end)) + Canvas.FONT_SIZE > width) {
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
