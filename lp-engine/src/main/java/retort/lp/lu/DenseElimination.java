package retort.lp.lu;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import retort.lp.sparse.IndexedVector;
import retort.lp.sparse.PackedLines;

/** Gaussian elimination with partial pivoting, for the last rows and columns, which fill has made nearly full. */
final class DenseElimination {
    private DenseElimination() {}

    /** Eliminates the columns that have no pivot yet, the shortest first. A dependent column is left without one. */
    static void finish(PackedLines columns, Pivots pivots) {
        int total = pivots.slotOfRow.length;
        int[] row =
                IntStream.range(0, total).filter(i -> pivots.slotOfRow[i] < 0).toArray();
        int[] position = IntStream.range(0, total)
                .filter(j -> pivots.slotOfPosition[j] < 0)
                .boxed()
                .sorted(Comparator.comparingInt(columns::length))
                .mapToInt(Integer::intValue)
                .toArray();
        int size = row.length;
        double[][] dense = new double[size][size];
        for (int c = 0; c < size; c++) {
            for (int p = columns.start[position[c]]; p < columns.end[position[c]]; p++) {
                dense[c][Arrays.binarySearch(row, columns.entries.index[p])] = columns.entries.value[p];
            }
        }
        int done = 0;
        for (int c = 0; c < size; c++) {
            double[] column = dense[c];
            int best = largestFrom(column, done);
            double pivot = column[best];
            if (Math.abs(pivot) < Pivots.SMALLEST) {
                continue;
            }
            int pivotRow = row[best];
            row[best] = row[done];
            column[best] = column[done++];
            pivots.lower.reserve(size - done);
            for (int r = done; r < size; r++) {
                column[r] /= pivot;
                if (Math.abs(column[r]) > IndexedVector.TINY) {
                    pivots.lower.add(row[r], column[r]);
                }
            }
            pivots.reserveUpper(size - c);
            for (int later = c + 1; later < size; later++) {
                double above = dense[later][best];
                dense[later][best] = dense[later][done - 1];
                if (Math.abs(above) > IndexedVector.TINY) {
                    pivots.addUpper(pivots.count, position[later], above);
                    subtract(dense[later], above, column, done);
                }
            }
            pivots.add(pivotRow, position[c], pivot);
        }
        pivots.work += (long) size * size * (size + 60) / 20;
    }

    private static int largestFrom(double[] column, int from) {
        int best = from;
        for (int r = from + 1; r < column.length; r++) {
            if (Math.abs(column[r]) > Math.abs(column[best])) {
                best = r;
            }
        }
        return best;
    }

    private static void subtract(double[] target, double multiple, double[] column, int from) {
        for (int r = from; r < target.length; r++) {
            target[r] -= multiple * column[r];
        }
    }
}
