package retort.cli.input.table;

import java.util.List;
import retort.cli.input.InputException;
import retort.cli.input.InputFile;
import retort.cli.input.Location;

/** The limits on the size of a table, and a tally that holds one pass over its rows to them. */
public final class TableLimits {
    public static final long MAX_BYTES = 256 * InputFile.MEGABYTE;
    public static final int MAX_COLUMNS = 1000;
    static final int MAX_ROWS = 2_000_000;

    /** Leaves room for empty rows between the others. */
    static final int MAX_LINES = 3 * MAX_ROWS;

    /** The characters in all cells of a row. */
    static final int LONGEST_ROW = 1 << 16;

    private final String file;
    private int rows;
    private long characters;

    TableLimits(String file) {
        this.file = file;
    }

    /** Counts a row, which may be empty. */
    void admit(int line, List<String> cells) {
        int filled = 0;
        long length = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
            length += cell.length();
        }
        rows += filled > 0 ? 1 : 0;
        // A workbook can repeat one long text in every row, so the text is counted as a text file would hold it.
        characters += length + cells.size();
        if (rows > MAX_ROWS || filled > MAX_COLUMNS) {
            throw tooManyRowsOrColumns(Location.of(file, line, 0, null));
        }
        if (length > LONGEST_ROW) {
            throw rowTooLong(Location.of(file, line, 0, null));
        }
        if (characters > MAX_BYTES) {
            throw new InputException(Location.of(file), "is too large: as text it would fill more than 256 MB");
        }
    }

    static InputException tooManyRowsOrColumns(Location where) {
        return new InputException(
                where, "is too large: a table may have " + MAX_ROWS + " rows and " + MAX_COLUMNS + " columns");
    }

    static InputException rowTooLong(Location where) {
        return new InputException(where, "a row is too long: it may have " + LONGEST_ROW + " characters");
    }
}
