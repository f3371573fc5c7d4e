package retort.rtd.numerics;

import java.util.Arrays;

/** Interpolation on [−1, 1] at Chebyshev points of the first kind, which leave out the ends. */
public final class Chebyshev {
    public static final int POINTS = 18;

    /** Tₖ at each point. */
    private static final double[][] BASIS = new double[POINTS][POINTS];

    static {
        for (int k = 0; k < POINTS; k++) {
            for (int i = 0; i < POINTS; i++) {
                BASIS[k][i] = Math.cos(k * Math.PI * (POINTS - 0.5 - i) / POINTS);
            }
        }
    }

    private Chebyshev() {}

    /** The points, ascending. */
    public static double point(int i) {
        return BASIS[1][i];
    }

    public static double[] coefficients(double[] values) {
        double[] coefficients = new double[POINTS];
        for (int k = 0; k < POINTS; k++) {
            double sum = 0;
            for (int i = 0; i < POINTS; i++) {
                sum += values[i] * BASIS[k][i];
            }
            coefficients[k] = (k == 0 ? 1 : 2) * sum / POINTS;
        }
        return coefficients;
    }

    /** An estimate of the interpolation's error. */
    public static double error(double[] coefficients) {
        return Math.abs(coefficients[POINTS - 1]) + Math.abs(coefficients[POINTS - 2]);
    }

    /** Without the last coefficients, so far as they add up to less than {@code negligible}. */
    public static double[] trimmed(double[] coefficients, double negligible) {
        int length = coefficients.length;
        double dropped = Math.abs(coefficients[length - 1]);
        while (length > 1 && dropped < negligible) {
            dropped += Math.abs(coefficients[--length - 1]);
        }
        return Arrays.copyOf(coefficients, length);
    }

    /** Clenshaw's recurrence. */
    public static double value(double[] coefficients, double x) {
        double next = 0;
        double afterNext = 0;
        for (int k = coefficients.length - 1; k > 0; k--) {
            double current = coefficients[k] - afterNext + 2 * x * next;
            afterNext = next;
            next = current;
        }
        return coefficients[0] - afterNext + x * next;
    }
}
