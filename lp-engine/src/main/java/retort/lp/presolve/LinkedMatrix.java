package retort.lp.presolve;

import java.util.Arrays;
import retort.lp.sparse.Entries;
import retort.lp.sparse.SparseMatrix;

/** A matrix whose entries are linked along their rows and their columns, so that one is added or removed in constant time. */
final class LinkedMatrix {
    /** The rows, or the columns, as doubly linked lists of entries. A list ends with −1. */
    static final class Lines {
        final int[] first;
        final int[] length;

        /** For each entry, the line that it is in. */
        int[] of;

        int[] next;
        private int[] previous;

        private Lines(int lines, int capacity) {
            first = new int[lines];
            length = new int[lines];
            of = new int[capacity];
            next = new int[capacity];
            previous = new int[capacity];
            Arrays.fill(first, -1);
        }

        private void link(int entry, int line) {
            int head = first[line];
            of[entry] = line;
            next[entry] = head;
            previous[entry] = -1;
            if (head >= 0) {
                previous[head] = entry;
            }
            first[line] = entry;
            length[line]++;
        }

        /** The entry keeps its link forward, so a loop can go on from it. */
        private void unlink(int entry) {
            if (previous[entry] >= 0) {
                next[previous[entry]] = next[entry];
            } else {
                first[of[entry]] = next[entry];
            }
            if (next[entry] >= 0) {
                previous[next[entry]] = previous[entry];
            }
            length[of[entry]]--;
        }

        private void grow(int capacity) {
            of = Arrays.copyOf(of, capacity);
            next = Arrays.copyOf(next, capacity);
            previous = Arrays.copyOf(previous, capacity);
        }
    }

    /** A sum below this share of its last term has cancelled. */
    private static final double CANCELLED = 1e-12;

    final Lines rows;
    final Lines columns;
    double[] value;
    private int used;

    LinkedMatrix(SparseMatrix matrix) {
        int capacity = matrix.nonzeros() + matrix.nonzeros() / 8 + 16;
        rows = new Lines(matrix.rows, capacity);
        columns = new Lines(matrix.columns, capacity);
        value = new double[capacity];
        for (int j = matrix.columns - 1; j >= 0; j--) {
            for (int p = matrix.start[j + 1] - 1; p >= matrix.start[j]; p--) {
                insert(matrix.index[p], j, matrix.value[p]);
            }
        }
    }

    private void insert(int i, int j, double coefficient) {
        if (used == value.length) {
            rows.grow(2 * used);
            columns.grow(2 * used);
            value = Arrays.copyOf(value, 2 * used);
        }
        rows.link(used, i);
        columns.link(used, j);
        value[used++] = coefficient;
    }

    void remove(int entry) {
        rows.unlink(entry);
        columns.unlink(entry);
    }

    /** Adds to the coefficient in row i and column j, which need not have an entry yet. */
    void add(int i, int j, double term) {
        int entry = find(i, j);
        if (entry < 0) {
            insert(i, j, term);
            return;
        }
        value[entry] += term;
        if (Math.abs(value[entry]) <= CANCELLED * Math.abs(term)) {
            remove(entry);
        }
    }

    /** The entry in row i and column j, or −1. */
    int find(int i, int j) {
        boolean alongRow = rows.length[i] < columns.length[j];
        Lines along = alongRow ? rows : columns;
        int entry = along.first[alongRow ? i : j];
        while (entry >= 0 && (rows.of[entry] != i || columns.of[entry] != j)) {
            entry = along.next[entry];
        }
        return entry;
    }

    Entries copyOfRow(int i) {
        return copy(rows, i, columns);
    }

    Entries copyOfColumn(int j) {
        return copy(columns, j, rows);
    }

    private Entries copy(Lines along, int line, Lines across) {
        Entries copy = new Entries(along.length[line]);
        for (int entry = along.first[line]; entry >= 0; entry = along.next[entry]) {
            copy.add(across.of[entry], value[entry]);
        }
        return copy;
    }
}
