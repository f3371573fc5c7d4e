package retort.lp.lu;

import java.util.Arrays;
import retort.lp.sparse.SparseMatrix;

/** The pivots that cost no arithmetic: logicals, then columns with one entry left, then rows with one. Most are such. */
final class Singletons {
    private final SparseMatrix matrix;
    private final Pivots pivots;
    private final int rows;

    /** For each row and position, its entries in the part that is still to be eliminated. */
    final int[] rowCount;

    final int[] columnCount;

    private final int[] rowStart;
    private int[] rowPosition = new int[0];
    private final int[] pending;

    Singletons(SparseMatrix matrix, Pivots pivots) {
        this.matrix = matrix;
        this.pivots = pivots;
        rows = matrix.rows;
        rowCount = new int[rows];
        columnCount = new int[rows];
        rowStart = new int[rows + 1];
        pending = new int[rows];
    }

    void eliminate(int[] basic) {
        int firstLogical = matrix.columns - rows;
        for (int position = 0; position < rows; position++) {
            if (basic[position] >= firstLogical) {
                pivots.add(basic[position] - firstLogical, position, -1);
            }
        }
        pivots.logicals = pivots.count;
        if (pivots.count < rows) {
            indexByRows(basic);
            eliminateColumns(basic);
            eliminateRows(basic);
        }
    }

    private void indexByRows(int[] basic) {
        int[] slotOfRow = pivots.slotOfRow;
        int[] index = matrix.index;
        Arrays.fill(rowCount, 0);
        int entries = 0;
        for (int position = 0; position < rows; position++) {
            if (pivots.slotOfPosition[position] < 0) {
                int from = matrix.start[basic[position]];
                int to = matrix.start[basic[position] + 1];
                int count = 0;
                for (int p = from; p < to; p++) {
                    rowCount[index[p]]++;
                    count += slotOfRow[index[p]] >>> 31;
                }
                columnCount[position] = count;
                entries += to - from;
            }
        }
        if (rowPosition.length < entries) {
            rowPosition = new int[entries + entries / 2];
        }
        int sum = 0;
        for (int i = 0; i < rows; i++) {
            sum += rowCount[i];
            rowStart[i] = sum;
        }
        rowStart[rows] = sum;
        for (int position = 0; position < rows; position++) {
            if (pivots.slotOfPosition[position] < 0) {
                for (int p = matrix.start[basic[position]], end = matrix.start[basic[position] + 1]; p < end; p++) {
                    rowPosition[--rowStart[index[p]]] = position;
                }
            }
        }
        pivots.reserveUpper(entries);
        pivots.lower.reserve(entries);
        pivots.work += entries;
    }

    private void eliminateColumns(int[] basic) {
        int waiting = 0;
        for (int position = 0; position < rows; position++) {
            if (pivots.slotOfPosition[position] < 0 && columnCount[position] == 1) {
                pending[waiting++] = position;
            }
        }
        for (int k = 0; k < waiting; k++) {
            int position = pending[k];
            if (columnCount[position] != 1) {
                continue;
            }
            int p = matrix.start[basic[position]];
            while (pivots.slotOfRow[matrix.index[p]] >= 0) {
                p++;
            }
            int row = matrix.index[p];
            if (pivot(basic[position], position, p)) {
                for (int q = rowStart[row]; q < rowStart[row + 1]; q++) {
                    if (--columnCount[rowPosition[q]] == 1) {
                        pending[waiting++] = rowPosition[q];
                    }
                }
            }
        }
    }

    private void eliminateRows(int[] basic) {
        int waiting = 0;
        for (int i = 0; i < rows; i++) {
            if (pivots.slotOfRow[i] < 0 && rowCount[i] == 1) {
                pending[waiting++] = i;
            }
        }
        for (int k = 0; k < waiting; k++) {
            int row = pending[k];
            if (rowCount[row] != 1) {
                continue;
            }
            int q = rowStart[row];
            while (pivots.slotOfPosition[rowPosition[q]] >= 0) {
                q++;
            }
            int position = rowPosition[q];
            int p = matrix.start[basic[position]];
            while (matrix.index[p] != row) {
                p++;
            }
            int firstBelow = pivots.lower.size;
            if (pivot(basic[position], position, p)) {
                for (int e = firstBelow; e < pivots.lower.size; e++) {
                    if (--rowCount[pivots.lower.index[e]] == 1) {
                        pending[waiting++] = pivots.lower.index[e];
                    }
                }
            }
        }
    }

    /** Pivots on the matrix's entry at this place unless it is too small, and shares its column out between U and L. */
    private boolean pivot(int variable, int position, int place) {
        double pivot = matrix.value[place];
        if (Math.abs(pivot) < Pivots.SMALLEST) {
            return false;
        }
        for (int p = matrix.start[variable], end = matrix.start[variable + 1]; p < end; p++) {
            int slot = pivots.slotOfRow[matrix.index[p]];
            if (slot >= 0) {
                pivots.addUpper(slot, position, matrix.value[p]);
            } else if (p != place) {
                pivots.lower.add(matrix.index[p], matrix.value[p] / pivot);
            }
        }
        pivots.add(matrix.index[place], position, pivot);
        return true;
    }
}
