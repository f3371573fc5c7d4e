package retort.lp.sparse;

/**
 * Sparse rows or columns that can grow and shrink, packed into one list. Line k has the entries from {@code start[k]} up to
 * {@code end[k]}, in no order. One that outgrows its room moves to the end of the list.
 */
public final class PackedLines {
    public final Entries entries;
    public final int[] start;
    public final int[] end;
    private final int[] limit;

    public PackedLines(int lines, int capacity) {
        entries = new Entries(capacity);
        start = new int[lines];
        end = new int[lines];
        limit = new int[lines];
    }

    /** Forgets every line. Each must be opened before it is used again. */
    public void clear() {
        entries.size = 0;
    }

    /** Makes a line empty, with room for this many entries. */
    public void open(int line, int room) {
        entries.reserve(room);
        start[line] = entries.size;
        end[line] = entries.size;
        entries.size += room;
        limit[line] = entries.size;
    }

    public int length(int line) {
        return end[line] - start[line];
    }

    /** Appends to a line that is known to have room. */
    public void put(int line, int i, double x) {
        int p = end[line]++;
        entries.index[p] = i;
        entries.value[p] = x;
    }

    /** Appends to a line. This may move the line and replace the arrays of {@link #entries}. */
    public void add(int line, int i, double x) {
        if (end[line] == limit[line]) {
            move(line);
        }
        put(line, i, x);
    }

    /** The place in {@link #entries} of the line's entry with index i, or −1. */
    public int find(int line, int i) {
        int[] index = entries.index;
        for (int p = start[line], stop = end[line]; p < stop; p++) {
            if (index[p] == i) {
                return p;
            }
        }
        return -1;
    }

    /** Removes the entry at place p, by moving the line's last entry there. */
    public void removeAt(int line, int p) {
        int last = --end[line];
        entries.index[p] = entries.index[last];
        entries.value[p] = entries.value[last];
    }

    /** Removes the entry with index i, which must be there. */
    public void remove(int line, int i) {
        removeAt(line, find(line, i));
    }

    private void move(int line) {
        int from = start[line];
        int length = length(line);
        open(line, 2 * length + 4);
        System.arraycopy(entries.index, from, entries.index, start[line], length);
        System.arraycopy(entries.value, from, entries.value, start[line], length);
        end[line] += length;
    }
}
