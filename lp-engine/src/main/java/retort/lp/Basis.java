package retort.lp;

import java.util.List;

/**
 * The status of each column and row, from which a solver can start again. It fits any program by position: further columns
 * start at a bound and further rows as basic, and a basis that has become singular or has the wrong size is repaired.
 */
public record Basis(List<BasisStatus> columns, List<BasisStatus> rows) {
    public Basis {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
    }

    /** The solver's status for each variable of a program of this size. */
    byte[] statuses(int columnCount, int rowCount) {
        byte[] status = new byte[columnCount + rowCount];
        for (int j = 0; j < columnCount; j++) {
            status[j] = (byte) (j < columns.size() ? columns.get(j) : BasisStatus.AT_LOWER).ordinal();
        }
        for (int i = 0; i < rowCount; i++) {
            status[columnCount + i] = (byte) (i < rows.size() ? rows.get(i) : BasisStatus.BASIC).ordinal();
        }
        return status;
    }
}
