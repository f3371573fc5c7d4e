package retort.mixing.ode;

import java.util.Arrays;

/**
 * Gaussian elimination that chooses its pivots to keep zeros, after Markowitz. In a large mechanism most species meet
 * only a few others, and those that meet nearly all are best left until last. The entries stay where they are in the
 * dense storage, and each pivot has a list of the rows below it and the columns beside it that are not zero.
 */
final class SparseLu extends Lu {
    /** A pivot must be at least this share of the largest entry of its column, which bounds the growth of errors. */
    private static final double THRESHOLD = 0.1;

    /** The count of a row or a column that has had its pivot. */
    private static final int DONE = -1;

    private final int[] rowCount;
    private final int[] columnCount;
    private final int[] pivotRow;
    private final int[] pivotColumn;

    /** Pivot k's rows lie in {@link #lists} from {@code rowsAt[k]}, and then its columns from {@code columnsAt[k]}. */
    private final int[] rowsAt;

    private final int[] columnsAt;
    private final double[] solution;
    private int[] lists;

    SparseLu(int size) {
        super(size);
        rowCount = new int[size];
        columnCount = new int[size];
        pivotRow = new int[size];
        pivotColumn = new int[size];
        rowsAt = new int[size + 1];
        columnsAt = new int[size];
        solution = new double[size];
        lists = new int[8 * size];
    }

    @Override
    public boolean factor() {
        countEntries();
        for (int k = 0; k < size; k++) {
            if (lists.length < rowsAt[k] + 2 * size) {
                lists = Arrays.copyOf(lists, lists.length + lists.length / 2);
            }
            pivotColumn[k] = sparsestColumn();
            if (!chooseRow(k)) {
                return false;
            }
            listColumns(k);
            eliminate(k);
        }
        return true;
    }

    private void countEntries() {
        Arrays.fill(columnCount, 0);
        for (int i = 0; i < size; i++) {
            rowCount[i] = 0;
            for (int j = 0; j < size; j++) {
                if (matrix[i * size + j] != 0) {
                    rowCount[i]++;
                    columnCount[j]++;
                }
            }
        }
    }

    private int sparsestColumn() {
        int best = -1;
        for (int j = 0; j < size; j++) {
            if (columnCount[j] != DONE && (best < 0 || columnCount[j] < columnCount[best])) {
                best = j;
            }
        }
        return best;
    }

    /** Takes the sparsest row whose entry is large enough, lists the others, and says whether there was one. */
    private boolean chooseRow(int k) {
        int column = pivotColumn[k];
        int end = rowsAt[k];
        double largest = 0;
        for (int i = 0; i < size; i++) {
            if (rowCount[i] != DONE && matrix[i * size + column] != 0) {
                largest = Math.max(largest, Math.abs(matrix[i * size + column]));
                lists[end++] = i;
            }
        }
        if (largest == 0 || !Double.isFinite(largest)) {
            return false;
        }
        int best = -1;
        for (int at = rowsAt[k]; at < end; at++) {
            if (Math.abs(matrix[lists[at] * size + column]) >= THRESHOLD * largest
                    && (best < 0 || rowCount[lists[at]] < rowCount[lists[best]])) {
                best = at;
            }
        }
        pivotRow[k] = lists[best];
        lists[best] = lists[--end];
        columnsAt[k] = end;
        rowCount[pivotRow[k]] = DONE;
        columnCount[column] = DONE;
        return true;
    }

    private void listColumns(int k) {
        int end = columnsAt[k];
        for (int j = 0; j < size; j++) {
            if (columnCount[j] != DONE && matrix[pivotRow[k] * size + j] != 0) {
                columnCount[j]--;
                lists[end++] = j;
            }
        }
        rowsAt[k + 1] = end;
    }

    private void eliminate(int k) {
        int source = pivotRow[k] * size;
        for (int r = rowsAt[k]; r < columnsAt[k]; r++) {
            int row = lists[r];
            double factor = matrix[row * size + pivotColumn[k]] / matrix[source + pivotColumn[k]];
            matrix[row * size + pivotColumn[k]] = factor;
            rowCount[row]--;
            for (int c = columnsAt[k]; c < rowsAt[k + 1]; c++) {
                int column = lists[c];
                if (matrix[row * size + column] == 0) {
                    rowCount[row]++;
                    columnCount[column]++;
                }
                matrix[row * size + column] -= factor * matrix[source + column];
            }
        }
    }

    @Override
    public void solve(double[] x) {
        for (int k = 0; k < size; k++) {
            double value = x[pivotRow[k]];
            for (int r = rowsAt[k]; value != 0 && r < columnsAt[k]; r++) {
                x[lists[r]] -= matrix[lists[r] * size + pivotColumn[k]] * value;
            }
        }
        for (int k = size - 1; k >= 0; k--) {
            int row = pivotRow[k] * size;
            double sum = x[pivotRow[k]];
            for (int c = columnsAt[k]; c < rowsAt[k + 1]; c++) {
                sum -= matrix[row + lists[c]] * solution[lists[c]];
            }
            solution[pivotColumn[k]] = sum / matrix[row + pivotColumn[k]];
        }
        System.arraycopy(solution, 0, x, 0, size);
    }

    @Override
    double factorAt(int row, int column) {
        return matrix[pivotRow[row] * size + pivotColumn[column]];
    }
}
