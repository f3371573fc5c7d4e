package retort.lp.lu;

import java.util.Arrays;
import retort.lp.sparse.Entries;
import retort.lp.sparse.IndexedVector;

/**
 * The vector that a solve works on, numbered by slot and all zero between solves.
 *
 * <p>A hyper-sparse solve sets a bit for each slot that it writes to, and visits only those, 64 slots to a word. The factors
 * are triangular in slot order, so this takes the place of the usual depth-first search at a fraction of its cost.
 */
final class SlotVector {
    final double[] value;
    final long[] marks;

    /** Whether this solve keeps {@link #marks}. If not, it visits every slot. */
    boolean sparse;

    SlotVector(int slots) {
        value = new double[slots];
        marks = new long[words(slots)];
    }

    static int words(int slots) {
        return (slots + 63) >> 6;
    }

    /** Takes a copy of a vector, whose entry i goes to {@code slotOf[i]}. */
    void load(IndexedVector source, int[] slotOf) {
        for (int k = 0; k < source.count; k++) {
            int i = source.index[k];
            set(slotOf[i], source.value[i]);
        }
    }

    void set(int slot, double x) {
        value[slot] = x;
        if (sparse) {
            marks[slot >> 6] |= 1L << slot;
        }
    }

    /** Unmarks the last marked slot of a word that has one, and returns that slot. */
    int unmarkLast(int word) {
        int slot = (word << 6) + 63 - Long.numberOfLeadingZeros(marks[word]);
        marks[word] ^= 1L << slot;
        return slot;
    }

    /** Returns a slot's value, and leaves 0 there. */
    double take(int slot) {
        double x = value[slot];
        value[slot] = 0;
        return x;
    }

    /** Subtracts x times a run of entries, and marks their slots. */
    void subtractMarking(double x, int[] index, double[] entry, int from, int to) {
        double[] target = value;
        long[] bits = marks;
        for (int p = from; p < to; p++) {
            int slot = index[p];
            target[slot] -= x * entry[p];
            bits[slot >> 6] |= 1L << slot;
        }
    }

    /** Subtracts x times a run of entries. */
    void subtract(double x, int[] index, double[] entry, int from, int to) {
        double[] target = value;
        for (int p = from; p < to; p++) {
            target[index[p]] -= x * entry[p];
        }
    }

    /** Lists the nonzeros among the first slots. */
    void copyTo(Entries list, int slots) {
        int[] index = list.index;
        double[] entry = list.value;
        int count = 0;
        if (sparse) {
            for (int word = 0, words = words(slots); word < words; word++) {
                for (long bits = marks[word]; bits != 0; bits &= bits - 1) {
                    int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
                    index[count] = slot;
                    entry[count] = value[slot];
                    count += IndexedVector.significant(value[slot]);
                }
            }
        } else {
            for (int slot = 0; slot < slots; slot++) {
                index[count] = slot;
                entry[count] = value[slot];
                count += IndexedVector.significant(value[slot]);
            }
        }
        list.size = count;
    }

    /** Lists in a result the nonzeros of the first slots, times a sign, and zeroes them. Slot s goes to {@code placeOf[s]}. */
    void drain(int slots, int[] placeOf, double sign, IndexedVector result) {
        int[] index = result.index;
        int first = result.count;
        int count = first;
        for (int slot = 0; slot < slots; slot++) {
            index[count] = slot;
            count += IndexedVector.significant(value[slot]);
        }
        for (int k = first; k < count; k++) {
            int slot = index[k];
            index[k] = placeOf[slot];
            result.value[placeOf[slot]] = sign * value[slot];
        }
        Arrays.fill(value, 0, slots, 0);
        result.count = count;
    }
}
