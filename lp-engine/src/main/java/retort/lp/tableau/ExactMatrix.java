package retort.lp.tableau;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.fraction.BigFraction;
import retort.lp.LinearProgram;
import retort.lp.Terms;

/** A matrix of fractions whose last column holds the right sides, and the one step of Gauss–Jordan reduction. */
final class ExactMatrix {
    private final BigFraction[][] entries;
    private final int last;

    /** The equations of a standard form, with further columns before the right sides and further rows, all zero. */
    ExactMatrix(LinearProgram equations, int moreColumns, int moreRows) {
        last = equations.columnCount() + moreColumns;
        entries = new BigFraction[equations.rowCount() + moreRows][last + 1];
        for (BigFraction[] row : entries) {
            Arrays.fill(row, BigFraction.ZERO);
        }
        for (int i = 0; i < equations.rowCount(); i++) {
            Terms terms = equations.row(i);
            for (int k = 0; k < terms.size(); k++) {
                entries[i][terms.index(k)] = Fractions.of(terms.value(k));
            }
            entries[i][last] = Fractions.of(equations.rowLower(i));
        }
    }

    ExactMatrix(ExactMatrix other) {
        last = other.last;
        entries = Arrays.stream(other.entries).map(BigFraction[]::clone).toArray(BigFraction[][]::new);
    }

    BigFraction get(int row, int column) {
        return entries[row][column];
    }

    void set(int row, int column, BigFraction value) {
        entries[row][column] = value;
    }

    int sign(int row, int column) {
        return entries[row][column].getNumerator().signum();
    }

    BigFraction rightSide(int row) {
        return entries[row][last];
    }

    /** The first of the row's first {@code columns} entries that is not 0, or −1. */
    int firstNonzero(int row, int columns) {
        return IntStream.range(0, columns)
                .filter(j -> sign(row, j) != 0)
                .findFirst()
                .orElse(-1);
    }

    /** Makes this entry 1 and the rest of its column 0. */
    void pivot(int row, int column) {
        BigFraction[] source = entries[row];
        BigFraction pivot = source[column];
        Arrays.setAll(source, j -> source[j].divide(pivot));
        for (int i = 0; i < entries.length; i++) {
            if (i != row && sign(i, column) != 0) {
                BigFraction factor = entries[i][column];
                for (int j = 0; j <= last; j++) {
                    if (sign(row, j) != 0) {
                        entries[i][j] = entries[i][j].subtract(factor.multiply(source[j]));
                    }
                }
            }
        }
    }
}
