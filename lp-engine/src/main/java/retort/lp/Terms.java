package retort.lp;

import java.util.Objects;
import retort.lp.sparse.SparseMatrix;

/** The nonzero coefficients of one row or one column, in ascending order of index. */
public final class Terms {
    private final SparseMatrix matrix;
    private final int first;
    private final int size;

    Terms(SparseMatrix matrix, int column) {
        this.matrix = matrix;
        this.first = matrix.start[Objects.checkIndex(column, matrix.columns)];
        this.size = matrix.start[column + 1] - first;
    }

    /** The number of terms. */
    public int size() {
        return size;
    }

    /** Where term k stands: its column if these are a row's terms, and its row if they are a column's. */
    public int index(int k) {
        return matrix.index[first + Objects.checkIndex(k, size)];
    }

    /** The coefficient of term k. */
    public double value(int k) {
        return matrix.value[first + Objects.checkIndex(k, size)];
    }
}
