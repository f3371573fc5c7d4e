package retort.cli.output;

import org.jspecify.annotations.Nullable;
import retort.cli.view.Numbers;
import retort.cli.view.Table;

/** How a table's cells read to people, on the console and in the report alike. */
final class Cells {
    private Cells() {}

    static String text(@Nullable Object cell, Table.Column column) {
        if (cell instanceof Double number) {
            return number.isNaN() ? "" : rounded(number, column.digits());
        }
        return cell == null ? "" : cell.toString();
    }

    static boolean numeric(Table table, int column) {
        for (var row : table.rows()) {
            if (row.get(column) instanceof Number) {
                return true;
            }
        }
        return false;
    }

    /** Trailing zeros stay where they are measured digits: 0.5 is a half, and 0.50000 is only close to it. */
    private static String rounded(double value, int digits) {
        String brief = Numbers.brief(value, digits);
        return brief.equals(Numbers.brief(value, 13)) ? brief : Numbers.significant(value, digits);
    }
}
