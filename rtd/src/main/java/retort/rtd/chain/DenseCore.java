package retort.rtd.chain;

import java.util.Arrays;

/**
 * The tanks that {@link ChainFactors} leaves for last, once most of them are linked to each other. They are eliminated
 * in the same way, but in a full matrix, which is ten times quicker than lists and takes less room.
 */
final class DenseCore {
    static final DenseCore EMPTY = new DenseCore(new int[0], new double[0][], new double[0]);

    /** So many rows stay in the cache while all earlier ones are added to them. */
    private static final int BLOCK = 16;

    private final int[] tanks;

    /** At [i][j], the rate from i to j when the earlier of the two was eliminated. The diagonal is not used. */
    private final double[][] rates;

    private final double[] pivot;

    /**
     * @param tanks their indices in the chain
     * @param rates from each to each, which are overwritten
     * @param loss the rate at which each loses molecules to no other, which is overwritten
     */
    DenseCore(int[] tanks, double[][] rates, double[] loss) {
        this.tanks = tanks;
        this.rates = rates;
        pivot = new double[tanks.length];
        for (int first = 0; first < tanks.length; first += BLOCK) {
            int end = Math.min(tanks.length, first + BLOCK);
            for (int k = 0; k < end; k++) {
                if (k >= first) {
                    pivot[k] = loss[k]
                            + Arrays.stream(rates[k], k + 1, tanks.length).sum();
                }
                for (int i = Math.max(first, k + 1); i < end; i++) {
                    double share = rates[i][k] / pivot[k];
                    loss[i] += share * loss[k];
                    addMultiple(share, rates[k], rates[i], k + 1, tanks.length);
                }
            }
        }
    }

    /** As {@link ChainFactors#solveColumn}, for the entries of these tanks. */
    void solveColumn(double[] b) {
        double[] x = new double[tanks.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = (b[tanks[i]] + dot(rates[i], x, 0, i)) / pivot[i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] += dot(rates[i], x, i + 1, x.length) / pivot[i];
            b[tanks[i]] = x[i];
        }
    }

    /** As {@link ChainFactors#solveRow}, for the entries of these tanks. */
    void solveRow(double[] b) {
        double[] x = new double[tanks.length];
        for (int i = 0; i < x.length; i++) {
            x[i] += b[tanks[i]];
            addMultiple(x[i] / pivot[i], rates[i], x, i + 1, x.length);
        }
        for (int i = x.length - 1; i >= 0; i--) {
            b[tanks[i]] = x[i] / pivot[i];
            addMultiple(b[tanks[i]], rates[i], x, 0, i);
        }
    }

    private static void addMultiple(double factor, double[] source, double[] target, int from, int to) {
        if (factor != 0) {
            for (int j = from; j < to; j++) {
                target[j] += factor * source[j];
            }
        }
    }

    private static double dot(double[] a, double[] b, int from, int to) {
        double sum = 0;
        for (int j = from; j < to; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }
}
