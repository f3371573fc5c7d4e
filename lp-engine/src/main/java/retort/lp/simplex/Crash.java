package retort.lp.simplex;

import java.util.Arrays;
import retort.lp.sparse.SparseMatrix;
import retort.lp.sparse.Status;

/**
 * A first basis. The logical of an equation has to leave the basis sooner or later, so columns take the places of as many as
 * they can while the basis stays triangular (Bixby 1992). Only columns without a cost are used: they leave the duals at 0, and so
 * cost the dual method none of its feasibility.
 */
final class Crash {
    /** The least size of a pivot in a scaled column, whose largest entry is near 1. */
    private static final double LEAST_PIVOT = 0.1;

    private Crash() {}

    /** The status of each variable. */
    static byte[] basis(Iterate iterate) {
        int columns = iterate.variables - iterate.rows;
        byte[] status = new byte[iterate.variables];
        boolean[] usable = new boolean[iterate.variables];
        boolean anyUsable = false;
        for (int j = 0; j < columns; j++) {
            boolean upperIsNearer = Math.abs(iterate.upper[j]) < Math.abs(iterate.lower[j]);
            double cost = iterate.cost[j];
            status[j] = cost < 0 || (cost == 0 && upperIsNearer) ? Status.AT_UPPER : Status.AT_LOWER;
            usable[j] = cost == 0 && iterate.lower[j] < iterate.upper[j];
            anyUsable |= usable[j];
        }
        if (anyUsable) {
            SparseMatrix byRows = iterate.matrix.transpose();
            for (long key : equationsByLength(iterate, byRows)) {
                int row = (int) key;
                int column = bestColumn(iterate, byRows, row, usable);
                if (column >= 0) {
                    status[column] = Status.BASIC;
                    status[columns + row] = Status.FIXED;
                    for (int p = byRows.start[row]; p < byRows.start[row + 1]; p++) {
                        usable[byRows.index[p]] = false;
                    }
                }
            }
        }
        return status;
    }

    /** The equations, shortest first. Each is a row's number in the low half of a long. */
    private static long[] equationsByLength(Iterate iterate, SparseMatrix byRows) {
        int columns = iterate.variables - iterate.rows;
        long[] keys = new long[iterate.rows];
        int count = 0;
        for (int i = 0; i < iterate.rows; i++) {
            if (iterate.lower[columns + i] == iterate.upper[columns + i]) {
                keys[count++] = (long) (byRows.start[i + 1] - byRows.start[i]) << 32 | i;
            }
        }
        Arrays.sort(keys, 0, count);
        return Arrays.copyOf(keys, count);
    }

    /** The row's usable column with the fewest bounds, and among those the fewest entries, or −1. */
    private static int bestColumn(Iterate iterate, SparseMatrix byRows, int row, boolean[] usable) {
        int best = -1;
        long bestScore = Long.MAX_VALUE;
        for (int p = byRows.start[row]; p < byRows.start[row + 1]; p++) {
            int j = byRows.index[p];
            if (usable[j] && Math.abs(byRows.value[p]) >= LEAST_PIVOT) {
                long bounds = (Double.isFinite(iterate.lower[j]) ? 1 : 0) + (Double.isFinite(iterate.upper[j]) ? 1 : 0);
                long score = (bounds << 32) + iterate.matrix.start[j + 1] - iterate.matrix.start[j];
                if (score < bestScore) {
                    bestScore = score;
                    best = j;
                }
            }
        }
        return best;
    }
}
