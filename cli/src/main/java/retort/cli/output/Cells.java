package retort.cli.output;

import java.util.ArrayList;
import java.util.List;
import retort.cli.view.Numbers;
import retort.cli.view.Table;

/** How a table's cells read to people, on the console and in the report alike. */
final class Cells {
    /** A number that is short even to this many digits is taken as exact. */
    private static final int ALL_DIGITS = 13;

    /** With more digits than this, a round number would end in a tail of zeros: 6591.0000. */
    private static final int MOST_PADDED_DIGITS = 5;

    private Cells() {}

    /** The first rows of a column. It keeps its trailing zeros, unless rounding changes none of its numbers. */
    static List<String> texts(Table table, int column, int rows) {
        int digits = table.header().get(column).digits();
        boolean bare = true;
        for (int r = 0; r < rows && bare && digits <= MOST_PADDED_DIGITS; r++) {
            if (table.rows().get(r).get(column) instanceof Double number) {
                bare = Numbers.brief(number, digits).equals(Numbers.brief(number, ALL_DIGITS));
            }
        }
        List<String> texts = new ArrayList<>(rows);
        for (int r = 0; r < rows; r++) {
            Object cell = table.rows().get(r).get(column);
            if (cell instanceof Double number) {
                texts.add(
                        number.isNaN()
                                ? ""
                                : bare ? Numbers.brief(number, digits) : Numbers.significant(number, digits));
            } else {
                texts.add(cell == null ? "" : cell.toString());
            }
        }
        return texts;
    }

    /** How many spaces each cell needs on its right, so that right-aligned numbers have their points in line. */
    static int[] padding(List<String> cells) {
        int longest = 0;
        for (String cell : cells) {
            longest = Math.max(longest, afterUnits(cell));
        }
        int[] padding = new int[cells.size()];
        for (int i = 0; i < padding.length; i++) {
            String cell = cells.get(i);
            boolean number = !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1));
            padding[i] = number ? longest - afterUnits(cell) : 0;
        }
        return padding;
    }

    /** How many characters follow the units digit of a number; 0 for a word. */
    private static int afterUnits(String cell) {
        int start = cell.startsWith("-") ? 1 : 0;
        int end = start;
        while (end < cell.length() && Character.isDigit(cell.charAt(end))) {
            end++;
        }
        return end == start ? 0 : cell.length() - end;
    }

    static boolean numeric(Table table, int column) {
        for (var row : table.rows()) {
            if (row.get(column) instanceof Number) {
                return true;
            }
        }
        return false;
    }
}
