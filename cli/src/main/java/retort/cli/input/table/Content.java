package retort.cli.input.table;

/** What a cell holds, or most cells of a column. */
public enum Content {
    EMPTY,
    TEXT,
    NUMBER,
    /** A date, a clock time, or both. */
    STAMP;

    static Content of(String cell) {
        if (cell.isEmpty()) {
            return EMPTY;
        }
        return Numeral.of(cell) != null ? NUMBER : Stamp.of(cell) != null ? STAMP : TEXT;
    }

    /** Whether it is a number or a stamp. */
    public boolean isValue() {
        return this == NUMBER || this == STAMP;
    }
}
