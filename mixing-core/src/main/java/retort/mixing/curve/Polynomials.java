package retort.mixing.curve;

/**
 * Polynomials of degree 12, whose coefficients of x⁰ to x¹² lie in a row from an index on. They are written out by
 * Estrin's scheme: Horner's is one chain of 24 dependent operations, and takes three times as long.
 */
final class Polynomials {
    private Polynomials() {}

    static double value(double[] c, int at, double x) {
        double x2 = x * x;
        double x4 = x2 * x2;
        double high = c[at + 8] + c[at + 9] * x + (c[at + 10] + c[at + 11] * x) * x2 + c[at + 12] * x4;
        double middle = c[at + 4] + c[at + 5] * x + (c[at + 6] + c[at + 7] * x) * x2;
        double low = c[at] + c[at + 1] * x + (c[at + 2] + c[at + 3] * x) * x2;
        return low + (middle + high * x4) * x4;
    }

    /** The integral from 0 to x. */
    static double integral(double[] c, int at, double x) {
        double x2 = x * x;
        double even = ((c[at + 12] * (1.0 / 13) * x2 + c[at + 10] * (1.0 / 11)) * x2 + c[at + 8] * (1.0 / 9)) * x2;
        even = (((even + c[at + 6] * (1.0 / 7)) * x2 + c[at + 4] * 0.2) * x2 + c[at + 2] * (1.0 / 3)) * x2 + c[at];
        double odd = ((c[at + 11] * (1.0 / 12) * x2 + c[at + 9] * 0.1) * x2 + c[at + 7] * 0.125) * x2;
        odd = ((odd + c[at + 5] * (1.0 / 6)) * x2 + c[at + 3] * 0.25) * x2 + c[at + 1] * 0.5;
        return (even + odd * x) * x;
    }

    /** The polynomial with {@code p[k]} in place of xᵏ. */
    static double combination(double[] c, int at, double[] p) {
        double high = c[at + 12] * p[12] + c[at + 11] * p[11] + c[at + 10] * p[10] + c[at + 9] * p[9];
        double middle = c[at + 8] * p[8] + c[at + 7] * p[7] + c[at + 6] * p[6] + c[at + 5] * p[5];
        double low = c[at + 4] * p[4] + c[at + 3] * p[3] + c[at + 2] * p[2] + c[at + 1] * p[1];
        return high + middle + (low + c[at] * p[0]);
    }

    /** Adds weight·xᵏ to each {@code p[k]}. */
    static void addPowers(double weight, double x, double[] p) {
        double x2 = x * x;
        double x4 = x2 * x2;
        double w1 = weight * x;
        double w2 = weight * x2;
        double w3 = w1 * x2;
        double x8 = x4 * x4;
        p[12] += weight * x4 * x8;
        p[0] += weight;
        p[1] += w1;
        p[2] += w2;
        p[3] += w3;
        p[4] += weight * x4;
        p[5] += w1 * x4;
        p[6] += w2 * x4;
        p[7] += w3 * x4;
        p[8] += weight * x8;
        p[9] += w1 * x8;
        p[10] += w2 * x8;
        p[11] += w3 * x8;
    }
}
