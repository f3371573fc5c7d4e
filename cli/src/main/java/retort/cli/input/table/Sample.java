package retort.cli.input.table;

import java.util.ArrayList;
import java.util.List;

/** The first rows of a table, from which its layout is judged, and the number of all its rows. */
final class Sample {
    private static final int MOST_ROWS = 1000;
    private static final int MOST_CHARACTERS = 1 << 20;

    private final List<Row> rows = new ArrayList<>();
    private long characters;
    private int total;

    void add(Row row) {
        total++;
        if (rows.size() < MOST_ROWS && characters < MOST_CHARACTERS) {
            rows.add(row);
            characters += row.cells().size() + row.text().length();
        }
    }

    List<Row> rows() {
        return rows;
    }

    int total() {
        return total;
    }

    boolean isWholeTable() {
        return rows.size() == total;
    }
}
