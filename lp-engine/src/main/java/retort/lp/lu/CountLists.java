package retort.lp.lu;

import java.util.Arrays;

/** Rows or columns in linked lists by their number of entries, so that the shortest are found at once. */
final class CountLists {
    final int[] first;
    final int[] next;

    /** The item before, or for the first of a list, −1 − count. */
    private final int[] previous;

    CountLists(int size) {
        first = new int[size + 1];
        next = new int[size];
        previous = new int[size];
    }

    void clear(int largestCount) {
        Arrays.fill(first, 0, largestCount + 1, -1);
    }

    void add(int item, int count) {
        int head = first[count];
        next[item] = head;
        previous[item] = -1 - count;
        if (head >= 0) {
            previous[head] = item;
        }
        first[count] = item;
    }

    void remove(int item) {
        int before = previous[item];
        int after = next[item];
        if (before >= 0) {
            next[before] = after;
        } else {
            first[-1 - before] = after;
        }
        if (after >= 0) {
            previous[after] = before;
        }
    }
}
