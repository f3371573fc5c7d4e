package retort.lp;

import java.util.Arrays;
import retort.lp.sparse.SparseMatrix;

/** Changes to a matrix in the order they were made, to be merged into it in time linear in the size of both. */
final class MatrixEdits {
    private int size;
    private int[] row = new int[16];
    private int[] column = new int[16];
    private double[] value = new double[16];
    private boolean[] replaces = new boolean[16];

    void record(int i, int j, double coefficient, boolean replace) {
        if (size == row.length) {
            row = Arrays.copyOf(row, 2 * size);
            column = Arrays.copyOf(column, 2 * size);
            value = Arrays.copyOf(value, 2 * size);
            replaces = Arrays.copyOf(replaces, 2 * size);
        }
        row[size] = i;
        column[size] = j;
        value[size] = coefficient;
        replaces[size++] = replace;
    }

    /** The edited matrix, with ascending rows in each column and no zeros. The edits are used up. */
    SparseMatrix applyTo(SparseMatrix base, int rows, int columns) {
        if (size == 0 && rows == base.rows && columns == base.columns) {
            return base;
        }
        int[] order = sortedBy(column, columns, sortedBy(row, rows, identity()));
        int[] start = new int[columns + 1];
        int[] index = new int[base.nonzeros() + size];
        double[] entry = new double[index.length];
        int count = 0;
        int edit = 0;
        for (int j = 0; j < columns; j++) {
            int p = base.start[Math.min(j, base.columns)];
            int end = base.start[Math.min(j + 1, base.columns)];
            while (true) {
                int editedRow = edit < size && column[order[edit]] == j ? row[order[edit]] : rows;
                int i = Math.min(editedRow, p < end ? base.index[p] : rows);
                if (i == rows) {
                    break;
                }
                double sum = p < end && base.index[p] == i ? base.value[p++] : 0;
                for (; edit < size && column[order[edit]] == j && row[order[edit]] == i; edit++) {
                    sum = value[order[edit]] + (replaces[order[edit]] ? 0 : sum);
                }
                if (Double.isInfinite(sum)) {
                    throw new IllegalArgumentException("the terms in row " + i + ", column " + j + " overflow");
                }
                if (sum != 0) {
                    index[count] = i;
                    entry[count++] = sum;
                }
            }
            start[j + 1] = count;
        }
        size = 0;
        return new SparseMatrix(rows, columns, start, index, entry);
    }

    private int[] identity() {
        int[] order = new int[size];
        Arrays.setAll(order, k -> k);
        return order;
    }

    /** A counting sort. It is stable, so edits of one coefficient keep their order. */
    private int[] sortedBy(int[] key, int keys, int[] order) {
        int[] next = new int[keys + 1];
        for (int k = 0; k < size; k++) {
            next[key[k] + 1]++;
        }
        for (int k = 0; k < keys; k++) {
            next[k + 1] += next[k];
        }
        int[] sorted = new int[size];
        for (int k : order) {
            sorted[next[key[k]]++] = k;
        }
        return sorted;
    }
}
