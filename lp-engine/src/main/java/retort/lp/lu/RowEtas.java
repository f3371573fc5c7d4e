package retort.lp.lu;

import java.util.Arrays;
import retort.lp.sparse.Entries;
import retort.lp.sparse.IndexedVector;

/**
 * The row operations R that keep U triangular through its updates. Update k moves one slot's entry to the new slot m + k, less
 * a combination of the slots after it. Its first entry, −1, stands for the move.
 */
final class RowEtas {
    private final int firstSlot;
    private final Entries entries;
    private final int[] start;
    int count;

    /** For a hyper-sparse solve, the entries are also linked by the slot that they read, the newest first. */
    private final long[] isRead;

    private final int[] newestReader;
    private int[] olderReader = new int[0];
    private int[] updateOf = new int[0];

    RowEtas(int size, int capacity) {
        firstSlot = size;
        entries = new Entries(size);
        start = new int[capacity + 1];
        isRead = new long[SlotVector.words(size + capacity)];
        newestReader = new int[size + capacity];
    }

    void clear() {
        count = 0;
        entries.size = 0;
        Arrays.fill(isRead, 0);
        Arrays.fill(newestReader, -1);
    }

    /** Adds the operation that empties a row of U, given that row of U⁻¹ and the row's pivot. */
    void add(int slot, Entries inverseRow, double pivot) {
        entries.reserve(inverseRow.size + 1);
        if (updateOf.length < entries.index.length) {
            updateOf = Arrays.copyOf(updateOf, entries.index.length);
            olderReader = Arrays.copyOf(olderReader, entries.index.length);
        }
        addEntry(slot, -1);
        for (int k = 0; k < inverseRow.size; k++) {
            if (inverseRow.index[k] != slot) {
                addEntry(inverseRow.index[k], -pivot * inverseRow.value[k]);
            }
        }
        start[++count] = entries.size;
    }

    private void addEntry(int slot, double value) {
        updateOf[entries.size] = count;
        olderReader[entries.size] = newestReader[slot];
        newestReader[slot] = entries.size;
        isRead[slot >> 6] |= 1L << slot;
        entries.add(slot, value);
    }

    /** x ← Rx, by a product for each update. Returns the operations spent. */
    int apply(SlotVector x) {
        int[] index = entries.index;
        double[] entry = entries.value;
        double[] work = x.value;
        for (int k = 0; k < count; k++) {
            double value = 0;
            for (int p = start[k], end = start[k + 1]; p < end; p++) {
                value -= entry[p] * work[index[p]];
            }
            work[index[start[k]]] = 0;
            if (Math.abs(value) > IndexedVector.TINY) {
                x.set(firstSlot + k, value);
            }
        }
        return entries.size + 2 * count;
    }

    /** x ← Rx, from the marked slots alone. Returns the operations spent. */
    int applyHyperSparse(SlotVector x) {
        double[] work = x.value;
        int operations = 0;
        for (int word = 0; word < isRead.length; word++) {
            long bits = isRead[word] & x.marks[word];
            while (bits != 0) {
                int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
                double value = work[slot];
                int newest = newestReader[slot];
                for (int p = newest; p >= 0 && Math.abs(value) > IndexedVector.TINY; p = olderReader[p]) {
                    int target = firstSlot + updateOf[p];
                    x.set(target, work[target] - entries.value[p] * value);
                    operations += 4;
                }
                // No update reads a slot after the one that empties it.
                if (newest == start[updateOf[newest]]) {
                    work[slot] = 0;
                }
                bits = isRead[word] & x.marks[word] & (-2L << slot);
            }
        }
        return operations;
    }

    /** x ← Rᵀx. */
    void applyTransposed(SlotVector x) {
        for (int slot = previous(x, firstSlot + count); slot >= firstSlot; slot = previous(x, slot)) {
            double value = x.take(slot);
            x.marks[slot >> 6] &= ~(1L << slot);
            if (Math.abs(value) > IndexedVector.TINY) {
                int k = slot - firstSlot;
                if (x.sparse) {
                    x.subtractMarking(value, entries.index, entries.value, start[k], start[k + 1]);
                } else {
                    x.subtract(value, entries.index, entries.value, start[k], start[k + 1]);
                }
            }
        }
    }

    /** The next slot down that may be nonzero, or one below the updates' slots. No slot from this one on is marked. */
    private int previous(SlotVector x, int slot) {
        if (!x.sparse) {
            return slot - 1;
        }
        for (int word = (slot - 1) >> 6; word >= firstSlot >> 6; word--) {
            if (x.marks[word] != 0) {
                return (word << 6) + 63 - Long.numberOfLeadingZeros(x.marks[word]);
            }
        }
        return -1;
    }
}
