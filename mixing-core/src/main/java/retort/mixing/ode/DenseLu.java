package retort.mixing.ode;

/** Gaussian elimination with partial pivoting, for the small systems of inner loops. */
public final class DenseLu extends Lu {
    private final int[] pivot;

    public DenseLu(int size) {
        super(size);
        pivot = new int[size];
    }

    @Override
    public boolean factor() {
        double[] a = matrix;
        for (int k = 0; k < size; k++) {
            int best = k;
            for (int i = k + 1; i < size; i++) {
                if (Math.abs(a[i * size + k]) > Math.abs(a[best * size + k])) {
                    best = i;
                }
            }
            pivot[k] = best;
            if (best != k) {
                swapRows(k, best);
            }
            double diagonal = a[k * size + k];
            if (diagonal == 0 || !Double.isFinite(diagonal)) {
                return false;
            }
            eliminateBelow(k);
        }
        return true;
    }

    private void swapRows(int first, int second) {
        for (int j = 0; j < size; j++) {
            double held = matrix[first * size + j];
            matrix[first * size + j] = matrix[second * size + j];
            matrix[second * size + j] = held;
        }
    }

    private void eliminateBelow(int k) {
        double[] a = matrix;
        for (int i = k + 1; i < size; i++) {
            if (a[i * size + k] != 0) {
                double factor = a[i * size + k] / a[k * size + k];
                a[i * size + k] = factor;
                for (int j = k + 1; j < size; j++) {
                    a[i * size + j] -= factor * a[k * size + j];
                }
            }
        }
    }

    @Override
    double factorAt(int row, int column) {
        return matrix[row * size + column];
    }

    @Override
    public void solve(double[] x) {
        for (int i = 0; i < size; i++) {
            double sum = x[pivot[i]];
            x[pivot[i]] = x[i];
            for (int j = 0; j < i; j++) {
                sum -= matrix[i * size + j] * x[j];
            }
            x[i] = sum;
        }
        for (int i = size - 1; i >= 0; i--) {
            double sum = x[i];
            for (int j = i + 1; j < size; j++) {
                sum -= matrix[i * size + j] * x[j];
            }
            x[i] = sum / matrix[i * size + i];
        }
    }
}
