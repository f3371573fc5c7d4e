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
}
