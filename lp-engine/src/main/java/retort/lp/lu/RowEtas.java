package retort.lp.lu;

import retort.lp.sparse.Entries;
import retort.lp.sparse.IndexedVector;

/**
 * The row operations R that keep U triangular through its updates. Update k moves one slot's entry to the new slot m + k, less
 * a combination of the slots after it.
 */
final class RowEtas {
    private final int firstSlot;
    private final Entries entries;
    private final int[] start;
    private final int[] emptied;
    int count;

    RowEtas(int size, int capacity) {
        firstSlot = size;
        entries = new Entries(size);
        start = new int[capacity + 1];
        emptied = new int[capacity];
    }

    void clear() {
        count = 0;
        entries.size = 0;
    }

    int nonzeros() {
        return entries.size;
    }

    /** Adds the operation that empties a row of U, given that row of U⁻¹ and the row's pivot. */
    void add(int slot, Entries inverseRow, double pivot) {
        entries.reserve(inverseRow.size);
        for (int k = 0; k < inverseRow.size; k++) {
            if (inverseRow.index[k] != slot) {
                entries.add(inverseRow.index[k], -pivot * inverseRow.value[k]);
            }
        }
        emptied[count++] = slot;
        start[count] = entries.size;
    }

    /** x ← Rx. */
    void apply(SlotVector x) {
        int[] index = entries.index;
        double[] entry = entries.value;
        double[] work = x.value;
        for (int k = 0; k < count; k++) {
            double value = work[emptied[k]];
            work[emptied[k]] = 0;
            for (int p = start[k], end = start[k + 1]; p < end; p++) {
                value -= entry[p] * work[index[p]];
            }
            if (Math.abs(value) > IndexedVector.TINY) {
                x.set(firstSlot + k, value);
            }
        }
    }

    /** x ← Rᵀx. */
    void applyTransposed(SlotVector x) {
        for (int k = count - 1; k >= 0; k--) {
            int slot = firstSlot + k;
            double value = x.value[slot];
            x.value[slot] = 0;
            x.marks[slot >> 6] &= ~(1L << slot);
            if (Math.abs(value) > IndexedVector.TINY) {
                x.set(emptied[k], value);
                if (x.sparse) {
                    x.subtractMarking(value, entries.index, entries.value, start[k], start[k + 1]);
                } else {
                    x.subtract(value, entries.index, entries.value, start[k], start[k + 1]);
                }
            }
        }
    }
}
