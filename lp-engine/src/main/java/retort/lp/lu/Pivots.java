package retort.lp.lu;

import java.util.Arrays;
import retort.lp.sparse.Entries;

/**
 * What Gaussian elimination leaves behind. Each pivot takes the next slot, and pairs a row with a position in the basis. L and
 * U are triangular when their rows and columns are numbered by slot.
 */
final class Pivots {
    /** A column with nothing larger left depends on the columns before it. */
    static final double SMALLEST = 1e-11;

    final int[] slotOfRow;
    final int[] rowOfSlot;
    final int[] slotOfPosition;
    final int[] positionOfSlot;
    final double[] inverse;

    /** The columns of L below its unit diagonal, slot after slot. Their indices are rows until elimination ends. */
    final Entries lower;

    final int[] lowerStart;

    /** The entries of U above its diagonal, in any order: index is the row's slot, and {@link #upperPosition} the column. */
    final Entries upper;

    int[] upperPosition;
    int count;

    /** The leading slots, which hold logical variables and so have empty columns in both factors. */
    int logicals;

    /** A count of the operations spent, to weigh against those of the solves. */
    long work;

    Pivots(int rows, int slots) {
        slotOfRow = new int[rows];
        rowOfSlot = new int[rows];
        slotOfPosition = new int[rows];
        positionOfSlot = new int[slots];
        inverse = new double[slots];
        lower = new Entries(2 * rows);
        lowerStart = new int[rows + 1];
        upper = new Entries(4 * rows);
        upperPosition = new int[4 * rows];
    }

    void clear() {
        Arrays.fill(slotOfRow, -1);
        Arrays.fill(slotOfPosition, -1);
        lower.size = 0;
        upper.size = 0;
        count = 0;
        work = 0;
    }

    void reserveUpper(int more) {
        upper.reserve(more);
        if (upperPosition.length < upper.index.length) {
            upperPosition = Arrays.copyOf(upperPosition, upper.index.length);
        }
    }

    void addUpper(int slot, int position, double value) {
        upperPosition[upper.size] = position;
        upper.add(slot, value);
    }

    /** Takes the next slot. What was added to {@link #lower} since the last pivot is its column. */
    void add(int row, int position, double pivot) {
        slotOfRow[row] = count;
        rowOfSlot[count] = row;
        slotOfPosition[position] = count;
        positionOfSlot[count] = position;
        inverse[count++] = 1 / pivot;
        lowerStart[count] = lower.size;
    }
}
