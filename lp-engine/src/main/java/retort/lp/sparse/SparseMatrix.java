package retort.lp.sparse;

/**
 * A matrix stored by columns: column j owns the entries from {@code start[j]} up to {@code start[j + 1]}. The arrays are
 * shared, and nobody writes to them.
 */
public final class SparseMatrix {
    public final int rows;
    public final int columns;
    public final int[] start;
    public final int[] index;
    public final double[] value;

    public SparseMatrix(int rows, int columns, int[] start, int[] index, double[] value) {
        this.rows = rows;
        this.columns = columns;
        this.start = start;
        this.index = index;
        this.value = value;
    }

    public int nonzeros() {
        return start[columns];
    }

    /** Aᵀ, which is A stored by rows. The indices in each of its columns ascend. */
    public SparseMatrix transpose() {
        int size = nonzeros();
        int[] rowStart = new int[rows + 1];
        for (int p = 0; p < size; p++) {
            rowStart[index[p]]++;
        }
        for (int i = 0; i < rows; i++) {
            rowStart[i + 1] += rowStart[i];
        }
        int[] column = new int[size];
        double[] entry = new double[size];
        for (int j = columns - 1; j >= 0; j--) {
            for (int p = start[j]; p < start[j + 1]; p++) {
                int slot = --rowStart[index[p]];
                column[slot] = j;
                entry[slot] = value[p];
            }
        }
        return new SparseMatrix(columns, rows, rowStart, column, entry);
    }

    /** The product of column j and a dense vector. */
    public double dot(int j, double[] dense) {
        double sum = 0;
        for (int p = start[j], end = start[j + 1]; p < end; p++) {
            sum += value[p] * dense[index[p]];
        }
        return sum;
    }

    /** Adds Ax to {@code product}, and the sizes of its terms, |A||x|, to {@code size}. */
    public void multiply(double[] x, double[] product, double[] size) {
        for (int j = 0; j < columns; j++) {
            if (x[j] != 0) {
                for (int p = start[j], end = start[j + 1]; p < end; p++) {
                    product[index[p]] += value[p] * x[j];
                    size[index[p]] += Math.abs(value[p] * x[j]);
                }
            }
        }
    }

    /** Adds a multiple of column j to a dense vector. */
    public void addTo(double[] dense, int j, double multiple) {
        for (int p = start[j], end = start[j + 1]; p < end; p++) {
            dense[index[p]] += multiple * value[p];
        }
    }
}
