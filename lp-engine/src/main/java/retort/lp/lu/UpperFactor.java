package retort.lp.lu;

import java.util.Arrays;
import retort.lp.sparse.Entries;
import retort.lp.sparse.IndexedVector;
import retort.lp.sparse.PackedLines;

/** The upper triangular factor U, by columns and by rows. An update empties one slot and adds a new one at the end. */
final class UpperFactor {
    /** Spare room in each row for the columns that updates add. */
    private static final int ROW_ROOM = 3;

    private final Pivots pivots;
    private final PackedLines columns;
    private final PackedLines rows;
    private final int[] rowCount;
    private final int[] columnCount;

    /** The slots in use, including those that updates have emptied. */
    int slots;

    UpperFactor(Pivots pivots, int size, int capacity) {
        this.pivots = pivots;
        columns = new PackedLines(capacity, 4 * size);
        rows = new PackedLines(capacity, 8 * size);
        rowCount = new int[size];
        columnCount = new int[size];
    }

    /** Takes over the result of an elimination. */
    void build() {
        slots = pivots.count;
        Entries entries = pivots.upper;
        int[] column = pivots.upperPosition;
        Arrays.fill(rowCount, 0);
        Arrays.fill(columnCount, 0);
        for (int p = 0; p < entries.size; p++) {
            column[p] = pivots.slotOfPosition[column[p]];
            columnCount[column[p]]++;
            rowCount[entries.index[p]]++;
        }
        columns.clear();
        rows.clear();
        for (int slot = 0; slot < slots; slot++) {
            columns.open(slot, columnCount[slot]);
            rows.open(slot, rowCount[slot] + ROW_ROOM);
        }
        for (int p = 0; p < entries.size; p++) {
            columns.put(column[p], entries.index[p], entries.value[p]);
            rows.put(entries.index[p], column[p], entries.value[p]);
        }
    }

    /** Empties the row and column of a slot, and puts the spike, but for its entry in that slot, in a new last column. */
    void replace(int old, Entries spike) {
        for (int p = columns.start[old]; p < columns.end[old]; p++) {
            rows.remove(columns.entries.index[p], old);
        }
        for (int p = rows.start[old]; p < rows.end[old]; p++) {
            columns.remove(rows.entries.index[p], old);
        }
        columns.end[old] = columns.start[old];
        rows.end[old] = rows.start[old];
        int slot = slots++;
        columns.open(slot, spike.size);
        rows.open(slot, 2 * ROW_ROOM);
        for (int k = 0; k < spike.size; k++) {
            int row = spike.index[k];
            if (row != old) {
                columns.put(slot, row, spike.value[k]);
                rows.add(row, slot, spike.value[k]);
            }
        }
    }

    /** Moves U⁻¹x into an empty result, numbered by position in the basis. */
    void solve(SlotVector x, IndexedVector result) {
        if (x.sparse) {
            solveSparse(x, result);
            return;
        }
        int count = 0;
        for (int slot = slots - 1; slot >= pivots.logicals; slot--) {
            double value = x.take(slot);
            if (Math.abs(value) > IndexedVector.TINY) {
                value *= pivots.inverse[slot];
                int position = pivots.positionOfSlot[slot];
                result.value[position] = value;
                result.index[count++] = position;
                x.subtract(value, columns.entries.index, columns.entries.value, columns.start[slot], columns.end[slot]);
            }
        }
        result.count = count;
        x.drain(pivots.logicals, pivots.positionOfSlot, -1, result);
    }

    private void solveSparse(SlotVector x, IndexedVector result) {

        int[] index = columns.entries.index;
        double[] entry = columns.entries.value;
        int count = 0;
        for (int word = SlotVector.words(slots) - 1; word >= 0; word--) {
            while (x.marks[word] != 0) {
                int slot = x.unmarkLast(word);
                double value = x.take(slot);
                if (Math.abs(value) > IndexedVector.TINY) {
                    value *= pivots.inverse[slot];
                    int position = pivots.positionOfSlot[slot];
                    result.value[position] = value;
                    result.index[count++] = position;
                    x.subtractMarking(value, index, entry, columns.start[slot], columns.end[slot]);
                }
            }
        }
        result.count = count;
    }

    /** x ← U⁻ᵀx, where x is zero before the given slot. The nonzeros of the answer are listed too. */
    void solveTransposed(SlotVector x, int first, Entries nonzeros) {
        int[] index = rows.entries.index;
        double[] entry = rows.entries.value;
        double[] work = x.value;
        nonzeros.size = 0;
        if (x.sparse) {
            for (int word = first >> 6, words = SlotVector.words(slots); word < words; word++) {
                long bits = x.marks[word];
                while (bits != 0) {
                    int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
                    if (divide(work, slot, nonzeros)) {
                        x.subtractMarking(work[slot], index, entry, rows.start[slot], rows.end[slot]);
                    }
                    bits = x.marks[word] & (-2L << slot);
                }
            }
            return;
        }
        for (int slot = first; slot < slots; slot++) {
            if (divide(work, slot, nonzeros)) {
                x.subtract(work[slot], index, entry, rows.start[slot], rows.end[slot]);
            }
        }
    }

    /** Divides a slot's value by its pivot and lists it, unless it is rounding noise. Returns whether it was listed. */
    private boolean divide(double[] work, int slot, Entries nonzeros) {
        if (Math.abs(work[slot]) > IndexedVector.TINY) {
            work[slot] *= pivots.inverse[slot];
            nonzeros.add(slot, work[slot]);
            return true;
        }
        work[slot] = 0;
        return false;
    }
}
