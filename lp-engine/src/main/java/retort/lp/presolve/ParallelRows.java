package retort.lp.presolve;

import java.util.Arrays;

/** Merges rows that are multiples of each other. They are found by a hash of their entries, scaled to start with 1. */
final class ParallelRows {
    private final Shrinking program;
    private final LinkedMatrix matrix;

    ParallelRows(Shrinking program) {
        this.program = program;
        matrix = program.matrix;
    }

    void merge() {
        double[] leading = new double[program.rowCount];
        int[] hash = new int[program.rowCount];
        for (int j = 0; j < program.columnCount; j++) {
            for (int entry = matrix.columns.first[j]; entry >= 0; entry = matrix.columns.next[entry]) {
                int i = matrix.rows.of[entry];
                if (leading[i] == 0) {
                    leading[i] = matrix.value[entry];
                }
                // As a float, so that rounding in the last digits seldom tells equal rows apart.
                int bits = Float.floatToRawIntBits((float) (matrix.value[entry] / leading[i]));
                hash[i] = Integer.rotateLeft((hash[i] + j) * 0x9E3779B1, 15) + bits;
            }
        }
        long[] sorted = new long[program.rowCount];
        int count = 0;
        for (int i = 0; i < program.rowCount; i++) {
            if (matrix.rows.length[i] > 1) {
                sorted[count++] = (long) hash[i] << 32 | i;
            }
        }
        Arrays.sort(sorted, 0, count);
        for (int k = 1; k < count; k++) {
            int kept = (int) sorted[k - 1];
            int i = (int) sorted[k];
            if (hash[i] == hash[kept] && isMultiple(i, kept, leading[i] / leading[kept])) {
                program.boundByRow(i, program.logical(kept), leading[i] / leading[kept]);
                sorted[k] = sorted[k - 1];
            }
        }
    }

    private boolean isMultiple(int i, int other, double multiple) {
        for (int entry = matrix.rows.first[i]; entry >= 0; entry = matrix.rows.next[entry]) {
            int match = matrix.find(other, matrix.columns.of[entry]);
            if (match < 0 || Math.abs(multiple * matrix.value[match] / matrix.value[entry] - 1) > 1e-12) {
                return false;
            }
        }
        return matrix.rows.length[i] == matrix.rows.length[other];
    }
}
