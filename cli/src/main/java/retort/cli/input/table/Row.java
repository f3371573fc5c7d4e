package retort.cli.input.table;

import java.util.List;

/**
 * One row of a table.
 *
 * @param line where it starts in the file, or its number in a sheet, from 1
 * @param cells without surrounding spaces
 */
public record Row(int line, List<String> cells) {
    /** The cell in a column counted from 0; empty if the row is too short to have one. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** How many cells hold anything. */
    public int filled() {
        int count = 0;
        for (String cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        return count;
    }

    /** What the row says, as one would quote it. */
    public String text() {
        return String.join(" ", cells.stream().filter(cell -> !cell.isEmpty()).toList());
    }
}
