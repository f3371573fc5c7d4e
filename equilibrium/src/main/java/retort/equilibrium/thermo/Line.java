package retort.equilibrium.thermo;

import java.util.Iterator;
import java.util.Map;
import java.util.regex.Pattern;
import retort.equilibrium.ThermoFormatException;

/** A line of a file in Fortran's fixed columns. Lines and columns count from 1, and a span includes both ends. */
record Line(int number, String text) {
    /** Fortran writes D for E, and old files leave a blank for the exponent's plus sign. */
    static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[EeDd][-+ ]?\\d++)?");

    private static final Pattern LETTERS = Pattern.compile("[A-Za-z]+");
    private static final Pattern NO_ELEMENT = Pattern.compile("[0. ]*");
    private static final Pattern END_OF_WORD = Pattern.compile("[\\s!]");
    private static final int LONGEST = 1000;

    /** The lines that are neither blank nor comments. They are cut as they are asked for, which keeps memory small. */
    static Iterator<Line> split(String text) {
        return split(text, 1);
    }

    /** The same, from the line with this number on. */
    static Iterator<Line> split(String text, int first) {
        int[] count = {0};
        return text.lines()
                .map(line -> new Line(++count[0], line.length() > LONGEST ? line.substring(0, LONGEST) : line))
                .map(line -> new Line(
                        line.number,
                        line.text.replace('\u00a0', ' ').replace('\u2212', '-').stripTrailing()))
                .filter(line -> line.number >= first && line.hasContent())
                .iterator();
    }

    /** The next line of the record that starts at {@code first}. */
    static Line next(Iterator<Line> lines, Line first) {
        if (!lines.hasNext()) {
            throw first.error(0, "the file ends inside the record of " + first.firstWord() + "; it may be cut short");
        }
        return lines.next();
    }

    private boolean hasContent() {
        String content = text.strip();
        // Ctrl-Z is how DOS ends a file, and backticks come along from a web page.
        return !content.isEmpty() && "!#`\u001a".indexOf(content.charAt(0)) < 0;
    }

    String field(int from, int to) {
        return from > text.length()
                ? ""
                : text.substring(from - 1, Math.min(to, text.length())).strip();
    }

    String firstWord() {
        return END_OF_WORD.split(text.strip(), 2)[0];
    }

    boolean startsWith(String keyword) {
        return firstWord().equalsIgnoreCase(keyword);
    }

    boolean hasLetters(int from, int to) {
        return LETTERS.matcher(field(from, to)).matches();
    }

    boolean hasNumber(int from, int to) {
        return NUMBER.matcher(field(from, to)).matches();
    }

    /** The number in these columns; {@code what} names it in the error if there is none. */
    double number(int from, int to, String what) {
        String field = field(from, to);
        double value = NUMBER.matcher(field).matches() ? parse(field) : Double.NaN;
        if (!Double.isFinite(value)) {
            String found = field.isEmpty() ? "they are blank" : "they hold \"" + field + "\"";
            String hint = text.indexOf('\t') >= 0
                    ? "; the format has fixed columns, so replace the tabs with spaces"
                    : field.indexOf(',') >= 0 ? "; use a decimal point" : "";
            throw error(from, "columns " + from + " to " + to + " must hold " + what + ", but " + found + hint);
        }
        return value;
    }

    /** A number that fills its columns, so that a line which ends early has lost digits or an exponent. */
    double coefficient(int from, int width) {
        int to = from + width - 1;
        double value = number(from, to, "a coefficient");
        if (text.length() < to) {
            throw error(from, "the line ends before column " + to + ", inside a coefficient; it may be cut short");
        }
        return value;
    }

    static double parse(String number) {
        return Double.parseDouble(number.replace('D', 'E').replace('d', 'E').replace(' ', '+'));
    }

    /** Adds the element whose two-letter symbol starts at {@code from}, and whose count ends at {@code to}, if any. */
    void addElement(int from, int to, Map<String, Double> formula) {
        String symbol = field(from, from + 1);
        if (NO_ELEMENT.matcher(field(from, to)).matches()) {
            return;
        }
        double count = number(from + 2, to, "a number of atoms");
        if (count != 0 && !hasLetters(from, from + 1)) {
            throw error(
                    from,
                    "columns " + from + " and " + (from + 1) + " must hold an element's symbol, but they hold \""
                            + symbol + "\"");
        }
        Elements.add(formula, symbol, count);
    }

    ThermoFormatException error(int column, String message) {
        return new ThermoFormatException(number, column, message);
    }
}
