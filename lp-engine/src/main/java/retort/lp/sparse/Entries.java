package retort.lp.sparse;

import java.util.Arrays;

/** A list of pairs of an index and a value, which grows on request. */
public final class Entries {
    public int[] index;
    public double[] value;
    public int size;

    public Entries(int capacity) {
        index = new int[capacity];
        value = new double[capacity];
    }

    /** Makes room for this many more entries. It may replace the arrays. */
    public void reserve(int more) {
        if (size + more > index.length) {
            int capacity = Math.max(size + more, 2 * index.length);
            index = Arrays.copyOf(index, capacity);
            value = Arrays.copyOf(value, capacity);
        }
    }

    /** Appends an entry for which room has been reserved. */
    public void add(int i, double x) {
        index[size] = i;
        value[size++] = x;
    }
}
