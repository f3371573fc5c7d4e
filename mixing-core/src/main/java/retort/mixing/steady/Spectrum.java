package retort.mixing.steady;

import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SchurTransformer;

/** The eigenvalues of a small real matrix, as far as stability needs them. */
public final class Spectrum {
    private double largestRealPart = Double.NEGATIVE_INFINITY;
    private double largestModulus;

    /** Takes a square matrix stored by rows, and overwrites it. */
    public Spectrum(double[] matrix, int size) {
        balance(matrix, size);
        RealMatrix a = MatrixUtils.createRealMatrix(size, size);
        for (int k = 0; k < size * size; k++) {
            a.setEntry(k / size, k % size, matrix[k]);
        }
        RealMatrix t = size <= 2 ? a : new SchurTransformer(a).getT();
        int i = 0;
        while (i < size) {
            if (i + 1 < size && isBlock(t, i)) {
                addPair(t.getEntry(i, i), t.getEntry(i, i + 1), t.getEntry(i + 1, i), t.getEntry(i + 1, i + 1));
                i += 2;
            } else {
                add(t.getEntry(i, i), 0);
                i++;
            }
        }
    }

    public double largestRealPart() {
        return largestRealPart;
    }

    public double largestModulus() {
        return largestModulus;
    }

    /** The Schur form keeps a block of two rows for each complex pair, and rounding elsewhere under its diagonal. */
    private static boolean isBlock(RealMatrix t, int i) {
        double below = Math.abs(t.getEntry(i + 1, i));
        boolean nextIsLarger = i + 2 < t.getRowDimension() && Math.abs(t.getEntry(i + 2, i + 1)) > below;
        return below > 0 && !nextIsLarger;
    }

    private void addPair(double a, double b, double c, double d) {
        double mean = (a + d) / 2;
        double discriminant = (a - d) * (a - d) / 4 + b * c;
        if (discriminant < 0) {
            add(mean, Math.sqrt(-discriminant));
        } else {
            double larger = mean + Math.copySign(Math.sqrt(discriminant), mean);
            add(larger, 0);
            add(larger == 0 ? 0 : (a * d - b * c) / larger, 0);
        }
    }

    private void add(double real, double imaginary) {
        largestRealPart = Math.max(largestRealPart, real);
        largestModulus = Math.max(largestModulus, Math.hypot(real, imaginary));
    }

    /** Evens out rows and columns by a diagonal similarity: kelvins and nanomoles differ by many powers of ten. */
    private static void balance(double[] matrix, int size) {
        for (int sweep = 0; sweep < 4; sweep++) {
            for (int i = 0; i < size; i++) {
                double row = 0;
                double column = 0;
                for (int j = 0; j < size; j++) {
                    row += j == i ? 0 : Math.abs(matrix[i * size + j]);
                    column += j == i ? 0 : Math.abs(matrix[j * size + i]);
                }
                // With an empty row or column the diagonal entry is an eigenvalue, and the rest does not touch the
                // others.
                double factor = row == 0 || column == 0 ? 0 : Math.sqrt(column / row);
                for (int j = 0; j < size; j++) {
                    if (j != i) {
                        matrix[i * size + j] *= factor;
                        matrix[j * size + i] *= factor == 0 ? 0 : 1 / factor;
                    }
                }
            }
        }
    }
}
