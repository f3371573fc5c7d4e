package retort.mixing.steady;

import java.util.List;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SchurTransformer;
import org.jspecify.annotations.Nullable;
import retort.mixing.rates.Feedback;

/** The eigenvalues of a small real matrix, as far as stability needs them. */
public final class Spectrum {
    private double largestRealPart = Double.NEGATIVE_INFINITY;
    private double largestModulus;

    /**
     * Takes a square matrix stored by rows. Groups of components that do not act back on each other are taken apart
     * first: equal tanks in a row repeat their eigenvalues, and the QR iteration does not converge on that.
     */
    public Spectrum(double[] matrix, int size) {
        boolean[][] acts = new boolean[size][size];
        for (int k = 0; k < size * size; k++) {
            acts[k / size][k % size] = matrix[k] != 0 || k / size == k % size;
        }
        for (List<Integer> group : Feedback.groups(acts)) {
            int n = group.size();
            double[][] block = new double[n][n];
            for (int k = 0; k < n * n; k++) {
                block[k / n][k % n] = matrix[group.get(k / n) * size + group.get(k % n)];
            }
            balance(block);
            RealMatrix form = schurForm(MatrixUtils.createRealMatrix(block));
            if (form == null) {
                add(Double.NaN, Double.NaN);
            } else {
                addAll(form);
            }
        }
    }

    /** Returns null if the QR iteration does not converge. */
    private static @Nullable RealMatrix schurForm(RealMatrix a) {
        if (a.getRowDimension() <= 2) {
            return a;
        }
        // Eigenvalues that nearly coincide can be told apart only to fewer digits.
        for (double negligible = 1e-15; ; negligible *= 1000) {
            try {
                return new SchurTransformer(a, negligible).getT();
            } catch (MathIllegalStateException e) {
                if (negligible > 1e-7) {
                    return null;
                }
            }
        }
    }

    private void addAll(RealMatrix t) {
        int size = t.getRowDimension();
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

    /** Returns the largest real part, or NaN if the eigenvalues could not be found. */
    public double largestRealPart() {
        return largestRealPart;
    }

    /** Returns the largest modulus, or NaN if the eigenvalues could not be found. */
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
    private static void balance(double[][] matrix) {
        for (int sweep = 0; sweep < 4 && matrix.length > 2; sweep++) {
            for (int i = 0; i < matrix.length; i++) {
                double row = 0;
                double column = 0;
                for (int j = 0; j < matrix.length; j++) {
                    row += j == i ? 0 : Math.abs(matrix[i][j]);
                    column += j == i ? 0 : Math.abs(matrix[j][i]);
                }
                double factor = Math.sqrt(column / row);
                for (int j = 0; j < matrix.length; j++) {
                    matrix[i][j] *= factor;
                    matrix[j][i] /= factor;
                }
            }
        }
    }
}
