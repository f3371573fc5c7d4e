package retort.mixing.design;

import java.util.SplittableRandom;

/**
 * Samples of the unit cube that put one point into each of n equal slices of every coordinate. Source: McKay, Beckman
 * and Conover, Technometrics 21 (1979) 239.
 */
public final class LatinHypercube {
    private LatinHypercube() {}

    /** Returns each coordinate's values, all strictly between 0 and 1. */
    public static double[][] sample(int dimensions, int points, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] columns = new double[dimensions][points];
        for (double[] column : columns) {
            for (int i = 0; i < points; i++) {
                int other = random.nextInt(i + 1);
                column[i] = column[other];
                column[other] = (i + random.nextDouble(1e-9, 1 - 1e-9)) / points;
            }
        }
        return columns;
    }
}
