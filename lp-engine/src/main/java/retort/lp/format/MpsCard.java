package retort.lp.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/**
 * The fields of one line of MPS. In fixed format they start in columns 2, 5, 15, 25, 40 and 50, may be blank, and may
 * hold spaces. In free format white space parts them. The two readings of a line differ only where a name is blank or
 * has a space, so a file needs no flag: a line is read by columns if it fits them and the file has not shown itself free.
 */
final class MpsCard {
    static final int CODE = 0;
    /** A row in ROWS, a column in COLUMNS, and otherwise the name of a set. */
    static final int OWNER = 1;

    static final int NAME = 2;
    static final int VALUE = 3;
    static final int SECOND_NAME = 4;
    static final int SECOND_VALUE = 5;

    private static final int FIELDS = 6;
    private static final int[] STARTS = {1, 4, 14, 24, 39, 49};
    /** The last field may run on to where punched cards had their sequence numbers. */
    private static final int[] ENDS = {3, 12, 22, 36, 47, 72};

    /** What the lines of a section hold. */
    enum Layout {
        ROW,
        COLUMN,
        ROW_VALUE,
        BOUND
    }

    private final Lines lines;
    private final String[] fields = new String[FIELDS];
    private final int[] starts = new int[FIELDS];
    private boolean seenFree;
    private boolean seenSpaces;

    MpsCard(Lines lines) {
        this.lines = lines;
    }

    /** Splits the current line. {@code isColumn} tells a bound without a set from one without a value. */
    void read(Layout layout, Predicate<String> isColumn) {
        if ((seenSpaces || !seenFree) && readByColumns(layout)) {
            for (String field : fields) {
                seenSpaces |= field.indexOf(' ') >= 0;
            }
        } else {
            seenFree = true;
            readByWords(layout, isColumn);
        }
    }

    String text(int field) {
        return fields[field];
    }

    boolean has(int field) {
        return !fields[field].isEmpty();
    }

    double number(int field) {
        double value = Numerals.parse(fields[field]);
        if (!has(field)) {
            throw lines.error("a number is missing after " + Lines.quote(fields[field - 1]));
        } else if (Double.isNaN(value)) {
            String hint = fields[field].contains(",") ? "; numbers have a decimal point and no commas" : "";
            throw error(field, "a number is needed, but this is " + Lines.quote(fields[field]) + hint);
        }
        return value;
    }

    FormatException error(int field, String message) {
        return has(field) ? lines.error(starts[field], message) : lines.error(message);
    }

    private boolean readByColumns(Layout layout) {
        String line = lines.text();
        int length = line.length();
        for (int field : new int[] {NAME, SECOND_NAME}) {
            length = line.startsWith("$ ", STARTS[field]) ? Math.min(length, STARTS[field]) : length;
        }
        int end = 0;
        for (int i = 0; i < FIELDS; i++) {
            int start = Math.min(STARTS[i], length);
            if (!line.substring(end, start).isBlank()) {
                return false;
            }
            end = Math.min(ENDS[i], length);
            String field = line.substring(start, end);
            fields[i] = field.strip();
            starts[i] = start + field.indexOf(fields[i]);
        }
        boolean runsOn = end < length && line.charAt(end - 1) != ' ';
        return !runsOn && line.indexOf('\t') < 0 && isComplete(layout);
    }

    private boolean isComplete(Layout layout) {
        if (fields[VALUE].indexOf(' ') >= 0 || fields[SECOND_VALUE].indexOf(' ') >= 0) {
            return false;
        }
        boolean second = has(SECOND_NAME) || has(SECOND_VALUE);
        return switch (layout) {
            case ROW -> has(CODE) && has(OWNER) && !has(NAME) && !has(VALUE) && !second;
            case BOUND -> has(CODE) && has(NAME) && !second && (has(VALUE) || !takesValue(fields[CODE]));
            case COLUMN, ROW_VALUE ->
                !has(CODE) && has(NAME) && (isMarker() || (has(VALUE) && has(SECOND_NAME) == has(SECOND_VALUE)));
        };
    }

    boolean isMarker() {
        return fields[NAME].equalsIgnoreCase("'MARKER'");
    }

    private void readByWords(Layout layout, Predicate<String> isColumn) {
        List<String> words = new ArrayList<>();
        int[] at = new int[FIELDS + 1];
        String line = lines.text();
        int start = 0;
        for (int i = 0; i <= line.length() && words.size() <= FIELDS; i++) {
            if (i < line.length() && !Character.isWhitespace(line.charAt(i))) {
                continue;
            } else if (i == start + 1 && line.charAt(start) == '$' && words.size() >= 2) {
                break; // The rest is a comment.
            } else if (i > start) {
                at[words.size()] = start;
                words.add(line.substring(start, i));
            }
            start = i + 1;
        }
        int[] places = places(layout, words, isColumn);
        if (words.size() > places.length) {
            throw lines.error(
                    at[places.length],
                    Lines.quote(words.get(places.length)) + " is one field too many. A name may hold a space only"
                            + " in fixed format, whose fields start in columns 2, 5, 15, 25, 40 and 50");
        }
        Arrays.fill(fields, "");
        for (int i = 0; i < words.size(); i++) {
            fields[places[i]] = words.get(i);
            starts[places[i]] = at[i];
        }
    }

    /** The field of each word. The name of a set may be left out. */
    private static int[] places(Layout layout, List<String> words, Predicate<String> isColumn) {
        int count = words.size();
        if (layout == Layout.ROW) {
            return new int[] {CODE, OWNER};
        } else if (layout == Layout.BOUND) {
            boolean named = count > 3 || (count == 3 && !takesValue(words.get(0)) && isColumn.test(words.get(2)));
            named |= count == 3 && Double.isNaN(Numerals.parse(words.get(2))) && !isColumn.test(words.get(1));
            return named ? new int[] {CODE, OWNER, NAME, VALUE} : new int[] {CODE, NAME, VALUE};
        }
        boolean unnamed =
                layout == Layout.ROW_VALUE && count % 2 == 0 && !Double.isNaN(Numerals.parse(words.get(count - 1)));
        return unnamed
                ? new int[] {NAME, VALUE, SECOND_NAME, SECOND_VALUE}
                : new int[] {OWNER, NAME, VALUE, SECOND_NAME, SECOND_VALUE};
    }

    private static boolean takesValue(String boundType) {
        return !List.of("FR", "MI", "PL", "BV").contains(boundType.toUpperCase(Locale.ROOT));
    }
}
