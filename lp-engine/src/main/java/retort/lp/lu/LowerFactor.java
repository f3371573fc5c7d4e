package retort.lp.lu;

import java.util.Arrays;
import retort.lp.sparse.Entries;
import retort.lp.sparse.IndexedVector;

/** The unit lower triangular factor L, by columns and by rows. It does not change between factorizations. */
final class LowerFactor {
    private final Pivots pivots;
    private final int size;
    private final Entries byRows;
    private final int[] rowStart;

    /** A bit for each slot whose column, or row, is not empty. Most are empty. */
    private final long[] hasColumn;

    private final long[] hasRow;

    LowerFactor(Pivots pivots, int size) {
        this.pivots = pivots;
        this.size = size;
        byRows = new Entries(0);
        rowStart = new int[size + 1];
        hasColumn = new long[SlotVector.words(size)];
        hasRow = new long[hasColumn.length];
    }

    /** Takes over the result of an elimination. */
    void build() {
        Entries byColumns = pivots.lower;
        Arrays.fill(rowStart, 0);
        Arrays.fill(hasColumn, 0);
        Arrays.fill(hasRow, 0);
        for (int p = 0; p < byColumns.size; p++) {
            int slot = pivots.slotOfRow[byColumns.index[p]];
            byColumns.index[p] = slot;
            rowStart[slot]++;
            hasRow[slot >> 6] |= 1L << slot;
        }
        for (int slot = pivots.logicals; slot < size; slot++) {
            rowStart[slot + 1] += rowStart[slot];
        }
        byRows.reserve(byColumns.size);
        for (int slot = pivots.logicals; slot < size; slot++) {
            for (int p = pivots.lowerStart[slot], end = pivots.lowerStart[slot + 1]; p < end; p++) {
                int q = --rowStart[byColumns.index[p]];
                byRows.index[q] = slot;
                byRows.value[q] = byColumns.value[p];
                hasColumn[slot >> 6] |= 1L << slot;
            }
        }
    }

    /** x ← L⁻¹x. */
    void solve(SlotVector x) {
        int[] start = pivots.lowerStart;
        int[] index = pivots.lower.index;
        double[] entry = pivots.lower.value;
        for (int word = pivots.logicals >> 6; word < hasColumn.length; word++) {
            if (x.sparse) {
                long ahead = hasColumn[word];
                for (long bits = ahead & x.marks[word]; bits != 0; bits = ahead & x.marks[word]) {
                    int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
                    ahead &= -2L << slot;
                    double value = x.value[slot];
                    if (Math.abs(value) > IndexedVector.TINY) {
                        x.subtractMarking(value, index, entry, start[slot], start[slot + 1]);
                    }
                }
            } else {
                for (long bits = hasColumn[word]; bits != 0; bits &= bits - 1) {
                    int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
                    double value = x.value[slot];
                    if (Math.abs(value) > IndexedVector.TINY) {
                        x.subtract(value, index, entry, start[slot], start[slot + 1]);
                    }
                }
            }
        }
    }

    /** Moves L⁻ᵀx into an empty result, numbered by row. */
    void solveTransposed(SlotVector x, IndexedVector result) {
        if (x.sparse) {
            solveTransposedSparse(x, result);
            return;
        }
        for (int word = hasRow.length - 1; word >= pivots.logicals >> 6; word--) {
            for (long bits = Long.reverse(hasRow[word]); bits != 0; bits &= bits - 1) {
                int slot = (word << 6) + 63 - Long.numberOfTrailingZeros(bits);
                double value = x.value[slot];
                if (Math.abs(value) > IndexedVector.TINY) {
                    x.subtract(value, byRows.index, byRows.value, rowStart[slot], rowStart[slot + 1]);
                }
            }
        }
        x.drain(size, pivots.rowOfSlot, 1, result);
    }

    private void solveTransposedSparse(SlotVector x, IndexedVector result) {

        int count = 0;
        for (int word = hasRow.length - 1; word >= 0; word--) {
            while (x.marks[word] != 0) {
                int slot = x.unmarkLast(word);
                double value = x.take(slot);
                if (Math.abs(value) > IndexedVector.TINY) {
                    int row = pivots.rowOfSlot[slot];
                    result.value[row] = value;
                    result.index[count++] = row;
                    x.subtractMarking(value, byRows.index, byRows.value, rowStart[slot], rowStart[slot + 1]);
                }
            }
        }
        result.count = count;
    }
}
