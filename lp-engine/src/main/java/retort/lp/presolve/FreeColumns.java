package retort.lp.presolve;

/**
 * Eliminates columns whose bounds the rows already imply. Such a column can be basic for good, so an equation is solved for it,
 * and both go, if that adds few entries.
 */
final class FreeColumns {
    private static final int LONGEST_COLUMN = 20;

    /** The least size of a pivot, as a share of the largest entry of its column. */
    private static final double PIVOT_SHARE = 0.01;

    private final Shrinking program;
    private final LinkedMatrix matrix;

    FreeColumns(Shrinking program) {
        this.program = program;
        matrix = program.matrix;
    }

    /** Eliminates those that add no more than this many entries each. */
    void eliminate(int fillLimit) {
        for (int j = 0; j < program.columnCount; j++) {
            int length = matrix.columns.length[j];
            if (length == 0 || length > LONGEST_COLUMN || program.lower[j] == program.upper[j]) {
                continue;
            }
            int pivot = length == 1 ? matrix.columns.first[j] : cheapestPivot(j, fillLimit);
            if (pivot >= 0 && isImpliedFree(j) && (program.isEquation(matrix.rows.of[pivot]) || bind(pivot))) {
                program.substitute(pivot);
                program.removeRow(matrix.rows.of[pivot]);
            }
        }
    }

    /** The column's entry in the shortest equation that gives a safe pivot, or −1 if that would add too many entries. */
    private int cheapestPivot(int j, int fillLimit) {
        double largest = 0;
        for (int entry = matrix.columns.first[j]; entry >= 0; entry = matrix.columns.next[entry]) {
            largest = Math.max(largest, Math.abs(matrix.value[entry]));
        }
        int best = -1;
        long leastFill = fillLimit + 1L;
        for (int entry = matrix.columns.first[j]; entry >= 0; entry = matrix.columns.next[entry]) {
            int i = matrix.rows.of[entry];
            long fill = (matrix.rows.length[i] - 2L) * (matrix.columns.length[j] - 2) - 2;
            if (fill < leastFill && program.isEquation(i) && Math.abs(matrix.value[entry]) >= PIVOT_SHARE * largest) {
                leastFill = fill;
                best = entry;
            }
        }
        return best;
    }

    private boolean isImpliedFree(int j) {
        boolean lowerImplied = program.lower[j] == Double.NEGATIVE_INFINITY;
        boolean upperImplied = program.upper[j] == Double.POSITIVE_INFINITY;
        for (int entry = matrix.columns.first[j]; entry >= 0; entry = matrix.columns.next[entry]) {
            int i = matrix.rows.of[entry];
            if (matrix.rows.length[i] <= Shrinking.LONG_LINE || program.activities.isKnown(i)) {
                lowerImplied = lowerImplied || Shrinking.atMost(program.lower[j], impliedBound(entry, false));
                upperImplied = upperImplied || Shrinking.atMost(impliedBound(entry, true), program.upper[j]);
            }
        }
        return lowerImplied && upperImplied;
    }

    private double impliedBound(int entry, boolean upper) {
        boolean rowUpper = upper == matrix.value[entry] > 0;
        double limit = (rowUpper ? program.upper : program.lower)[program.logical(matrix.rows.of[entry])];
        return (limit - program.activities.extremeOfOthers(entry, !rowUpper)) / matrix.value[entry];
    }

    /** A free column with one entry sets its row's dual, whose sign says which limit holds. Returns whether there is one. */
    private boolean bind(int entry) {
        int i = matrix.rows.of[entry];
        double dual = program.cost[matrix.columns.of[entry]] / matrix.value[entry];
        boolean atUpper = dual < 0 || (dual == 0 && Double.isInfinite(program.lower[program.logical(i)]));
        boolean limited = Double.isFinite((atUpper ? program.upper : program.lower)[program.logical(i)]);
        if (limited) {
            program.bindRow(i, atUpper);
        }
        return limited;
    }
}
