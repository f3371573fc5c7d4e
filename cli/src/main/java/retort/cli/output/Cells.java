package retort.cli.output;

import java.util.ArrayList;
import java.util.List;
import retort.cli.view.Numbers;
import retort.cli.view.Table;

/** How a table's cells read to people, on the console and in the report alike. */
final class Cells {
    /** A number that is short even to this many digits is taken as exact. */
    private static final int ALL_DIGITS = 13;

    private Cells() {}

    /** The first rows of a column. It keeps its trailing zeros, unless rounding changes none of its numbers. */
    static List<String> texts(Table table, int column, int rows) {
        int digits = table.header().get(column).digits();
        boolean exact = true;
        for (int r = 0; r < rows && exact; r++) {
            if (table.rows().get(r).get(column) instanceof Double number) {
                exact = Numbers.brief(number, digits).equals(Numbers.brief(number, ALL_DIGITS));
            }
        }
        List<String> texts = new ArrayList<>(rows);
        for (int r = 0; r < rows; r++) {
            Object cell = table.rows().get(r).get(column);
            if (cell instanceof Double number) {
                texts.add(
                        number.isNaN()
                                ? ""
                                : exact ? Numbers.brief(number, digits) : Numbers.significant(number, digits));
            } else {
                texts.add(cell == null ? "" : cell.toString());
            }
        }
        return texts;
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
