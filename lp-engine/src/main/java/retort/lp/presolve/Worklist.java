package retort.lp.presolve;

/** A queue of variables that holds each at most once. */
final class Worklist {
    private final int[] ring;
    private final boolean[] waiting;
    private int first;
    private int size;

    Worklist(int variables) {
        ring = new int[variables];
        waiting = new boolean[variables];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(int k) {
        if (!waiting[k]) {
            waiting[k] = true;
            int place = first + size++;
            ring[place < ring.length ? place : place - ring.length] = k;
        }
    }

    int remove() {
        int k = ring[first];
        first = first + 1 < ring.length ? first + 1 : 0;
        size--;
        waiting[k] = false;
        return k;
    }
}
