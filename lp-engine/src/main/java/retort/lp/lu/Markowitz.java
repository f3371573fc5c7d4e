package retort.lp.lu;

import retort.lp.sparse.Entries;
import retort.lp.sparse.IndexedVector;
import retort.lp.sparse.PackedLines;
import retort.lp.sparse.SparseMatrix;

/**
 * Eliminates what the singletons leave. Each pivot has a low bound (r − 1)(c − 1) on the fill it causes, where r and c count
 * the entries of its row and column, and is not much smaller than the largest in its column. Source: Markowitz 1957; Suhl and
 * Suhl 1990.
 */
final class Markowitz {
    /** How many rows and columns are looked at before the best pivot so far is taken. */
    private static final int SEARCH_LIMIT = 4;

    /** What is left goes to dense elimination once it is this full, unless it is too small to gain. */
    private static final double DENSE_SHARE = 0.6;

    private static final int DENSE_SIZE = 12;

    private final SparseMatrix matrix;
    private final Pivots pivots;
    private final PackedLines columns;

    /** Only the pattern: the values are kept by columns. */
    private final PackedLines rows;

    private final CountLists columnLists;
    private final CountLists rowLists;

    /** The largest size in each column, or −1 if it has to be found again. */
    private final double[] largest;

    private final double[] multiplier;
    private final int[] seen;
    private int stamp;
    private long entries;
    private int pivotRow;
    private int pivotColumn;

    Markowitz(SparseMatrix matrix, Pivots pivots) {
        this.matrix = matrix;
        this.pivots = pivots;
        int size = matrix.rows;
        columns = new PackedLines(size, 4 * size);
        rows = new PackedLines(size, 4 * size);
        columnLists = new CountLists(size);
        rowLists = new CountLists(size);
        largest = new double[size];
        multiplier = new double[size];
        seen = new int[size];
    }

    /** Pivots until the basis is factorized or what is left of it is singular. */
    void eliminate(int[] basic, Singletons counts, double threshold) {
        load(basic, counts);
        for (int left = matrix.rows - pivots.count; left > 0; left--) {
            if (left >= DENSE_SIZE && entries > DENSE_SHARE * left * left) {
                DenseElimination.finish(columns, pivots);
                return;
            }
            if (!findPivot(left, threshold)) {
                return;
            }
            pivot();
        }
    }

    private void load(int[] basic, Singletons counts) {
        int size = matrix.rows;
        columns.clear();
        rows.clear();
        columnLists.clear(size - pivots.count);
        rowLists.clear(size - pivots.count);
        entries = 0;
        for (int i = 0; i < size; i++) {
            if (pivots.slotOfRow[i] < 0) {
                rows.open(i, 2 * counts.rowCount[i] + 2);
                rowLists.add(i, counts.rowCount[i]);
                seen[i] = 0;
            }
        }
        stamp = 0;
        for (int j = 0; j < size; j++) {
            if (pivots.slotOfPosition[j] >= 0) {
                continue;
            }
            columns.open(j, 2 * counts.columnCount[j] + 2);
            for (int p = matrix.start[basic[j]], end = matrix.start[basic[j] + 1]; p < end; p++) {
                int i = matrix.index[p];
                if (pivots.slotOfRow[i] >= 0) {
                    pivots.addUpper(pivots.slotOfRow[i], j, matrix.value[p]);
                } else {
                    columns.put(j, i, matrix.value[p]);
                    rows.put(i, j, 0);
                }
            }
            largest[j] = -1;
            columnLists.add(j, columns.length(j));
            entries += columns.length(j);
        }
        pivots.work += 4 * entries;
    }

    private boolean findPivot(int left, double threshold) {
        int[] rowOf = columns.entries.index;
        double[] value = columns.entries.value;
        long best = Long.MAX_VALUE;
        int searched = 0;
        for (int count = 1; count <= left; count++) {
            long unbeatable = (long) (count - 1) * (count - 1);
            for (int j = columnLists.first[count]; j >= 0; j = columnLists.next[j]) {
                double least = leastPivot(j, threshold);
                for (int p = columns.start[j], end = columns.end[j]; p < end; p++) {
                    long fill = (long) (count - 1) * (rows.length(rowOf[p]) - 1);
                    if (fill < best && Math.abs(value[p]) >= least) {
                        best = fill;
                        pivotRow = rowOf[p];
                        pivotColumn = j;
                    }
                }
                if (best <= unbeatable || (++searched >= SEARCH_LIMIT && best < Long.MAX_VALUE)) {
                    return true;
                }
            }
            for (int i = rowLists.first[count]; i >= 0; i = rowLists.next[i]) {
                for (int p = rows.start[i], end = rows.end[i]; p < end; p++) {
                    int j = rows.entries.index[p];
                    long fill = (long) (count - 1) * (columns.length(j) - 1);
                    if (fill < best && Math.abs(value[columns.find(j, i)]) >= leastPivot(j, threshold)) {
                        best = fill;
                        pivotRow = i;
                        pivotColumn = j;
                    }
                }
                if (best <= unbeatable + count - 1 || (++searched >= SEARCH_LIMIT && best < Long.MAX_VALUE)) {
                    return true;
                }
            }
        }
        return best < Long.MAX_VALUE;
    }

    private double leastPivot(int j, double threshold) {
        if (largest[j] < 0) {
            double max = 0;
            for (int p = columns.start[j], end = columns.end[j]; p < end; p++) {
                double size = Math.abs(columns.entries.value[p]);
                max = size > max ? size : max;
            }
            largest[j] = max;
        }
        double least = threshold * largest[j];
        return least > Pivots.SMALLEST ? least : Pivots.SMALLEST;
    }

    private void pivot() {
        columnLists.remove(pivotColumn);
        rowLists.remove(pivotRow);
        double pivot = take(pivotColumn, pivotRow);
        rows.remove(pivotRow, pivotColumn);
        Entries lower = pivots.lower;
        int first = lower.size;
        lower.reserve(columns.length(pivotColumn));
        for (int p = columns.start[pivotColumn], end = columns.end[pivotColumn]; p < end; p++) {
            int i = columns.entries.index[p];
            multiplier[i] = columns.entries.value[p] / pivot;
            lower.add(i, multiplier[i]);
            rows.remove(i, pivotColumn);
            rowLists.remove(i);
        }
        entries -= lower.size - first;
        pivots.reserveUpper(rows.length(pivotRow));
        for (int p = rows.start[pivotRow], end = rows.end[pivotRow]; p < end; p++) {
            int j = rows.entries.index[p];
            double above = take(j, pivotRow);
            pivots.addUpper(pivots.count, j, above);
            if (lower.size > first) {
                subtract(j, above, first);
            }
            largest[j] = -1;
            columnLists.remove(j);
            columnLists.add(j, columns.length(j));
        }
        for (int p = first; p < lower.size; p++) {
            int i = lower.index[p];
            multiplier[i] = 0;
            rowLists.add(i, rows.length(i));
        }
        pivots.add(pivotRow, pivotColumn, pivot);
        pivots.work += 30;
    }

    private double take(int j, int i) {
        int p = columns.find(j, i);
        double value = columns.entries.value[p];
        columns.removeAt(j, p);
        entries--;
        return value;
    }

    /** Subtracts a multiple of the newest column of L, which starts at {@code first}, from column j. */
    private void subtract(int j, double multiple, int first) {
        int[] rowOf = columns.entries.index;
        double[] value = columns.entries.value;
        int mark = ++stamp;
        int before = columns.length(j);
        for (int p = columns.end[j] - 1, stop = columns.start[j]; p >= stop; p--) {
            int i = rowOf[p];
            double updated = value[p] - multiple * multiplier[i];
            value[p] = updated;
            seen[i] = mark;
            if (Math.abs(updated) < IndexedVector.TINY && multiplier[i] != 0) {
                columns.removeAt(j, p);
                rows.remove(i, j);
            }
        }
        Entries lower = pivots.lower;
        for (int p = first; p < lower.size; p++) {
            int i = lower.index[p];
            if (seen[i] != mark) {
                columns.add(j, i, -multiple * lower.value[p]);
                rows.add(i, j, 0);
            }
        }
        entries += columns.length(j) - before;
        pivots.work += before + lower.size - first;
    }
}
