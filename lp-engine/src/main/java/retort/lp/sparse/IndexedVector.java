package retort.lp.sparse;

import java.util.Arrays;

/** A dense array of values with a list of the places that may be nonzero. */
public final class IndexedVector {
    /** Below this a computed entry is taken for rounding noise. Programs are scaled so that entries are near 1. */
    public static final double TINY = 1e-14;

    private static final long TINY_BITS = Double.doubleToRawLongBits(TINY);

    /** Stands for a sum that cancelled, so that its place is not listed twice. */
    private static final double CANCELLED = 1e-100;

    public final double[] value;
    public final int[] index;
    public int count;

    /** The running mean of the share of nonzeros in the solves that ended in this vector. It predicts the next one. */
    public double density;

    public IndexedVector(int size) {
        value = new double[size];
        // One spare place lets a loop write an index first and decide afterwards whether it counts.
        index = new int[size + 1];
    }

    /** 1 if |x| exceeds {@link #TINY} and 0 if not, without a branch: no processor could predict it. */
    public static int significant(double x) {
        return (int) ((TINY_BITS - (Double.doubleToRawLongBits(x) & Long.MAX_VALUE)) >>> 63);
    }

    public void clear() {
        if (4 * count > value.length) {
            Arrays.fill(value, 0);
        } else {
            for (int k = 0; k < count; k++) {
                value[index[k]] = 0;
            }
        }
        count = 0;
    }

    /** Becomes the unit vector eᵢ. */
    public void setUnit(int i) {
        clear();
        value[i] = 1;
        index[count++] = i;
    }

    /** Becomes a copy of a dense vector. */
    public void set(double[] dense) {
        int size = 0;
        for (int i = 0; i < value.length; i++) {
            value[i] = dense[i];
            if (dense[i] != 0) {
                index[size++] = i;
            }
        }
        count = size;
    }

    /** Adds a multiple of a matrix's column j. */
    public void add(SparseMatrix matrix, int j, double multiple) {
        for (int p = matrix.start[j], end = matrix.start[j + 1]; p < end; p++) {
            int i = matrix.index[p];
            if (value[i] == 0) {
                index[count++] = i;
            }
            double sum = value[i] + multiple * matrix.value[p];
            value[i] = sum == 0 ? CANCELLED : sum;
        }
    }

    public double squaredNorm() {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            double x = value[index[k]];
            sum += x * x;
        }
        return sum;
    }
}
