package retort.mixing.collision;

/**
 * The formulas of Cash and Karp's pair, ACM Transactions on Mathematical Software 16 (1990) 201, for one component i
 * across the first n lanes. Each loop is a method of its own, which is what the compiler vectorizes.
 */
final class CashKarp {
    private static final double[][] A = {
        {},
        {1.0 / 5},
        {3.0 / 40, 9.0 / 40},
        {3.0 / 10, -9.0 / 10, 6.0 / 5},
        {-11.0 / 54, 5.0 / 2, -70.0 / 27, 35.0 / 27},
        {1631.0 / 55296, 175.0 / 512, 575.0 / 13824, 44275.0 / 110592, 253.0 / 4096}
    };
    private static final double[] B = {37.0 / 378, 250.0 / 621, 125.0 / 594, 512.0 / 1771};
    private static final double E1 = 37.0 / 378 - 2825.0 / 27648;
    private static final double E3 = 250.0 / 621 - 18575.0 / 48384;
    private static final double E4 = 125.0 / 594 - 13525.0 / 55296;
    private static final double E5 = -277.0 / 14336;
    private static final double E6 = 512.0 / 1771 - 1.0 / 4;

    private CashKarp() {}

    /** Writes the state at which the slope {@code k[stage]} is taken. */
    static void stage(int stage, int n, double[] h, double[] y, double[][][] k, int i, double[] out) {
        double[] a = A[stage];
        switch (stage) {
            case 1 -> combine(n, h, y, a, k[0][i], out);
            case 2 -> combine(n, h, y, a, k[0][i], k[1][i], out);
            case 3 -> combine(n, h, y, a, k[0][i], k[1][i], k[2][i], out);
            case 4 -> combine(n, h, y, a, k[0][i], k[1][i], k[2][i], k[3][i], out);
            default -> {
                combine(n, h, y, a, k[0][i], k[1][i], k[2][i], k[3][i], out);
                addTerm(n, h, a[4], k[4][i], out);
            }
        }
    }

    /** Writes the state at the end of the step. */
    static void finish(int n, double[] h, double[] y, double[][][] k, int i, double[] out) {
        combine(n, h, y, B, k[0][i], k[2][i], k[3][i], k[5][i], out);
    }

    /** Adds the square of the estimated error over scale + |y|. It overwrites the second slope. */
    static void addSquaredError(int n, double[] h, double[] y, double[][][] k, int i, double scale, double[] sum) {
        gap(n, k[0][i], k[2][i], k[3][i], k[4][i], k[5][i], k[1][i]);
        addSquare(n, h, y, k[1][i], scale, sum);
    }

    private static void gap(int n, double[] k1, double[] k3, double[] k4, double[] k5, double[] k6, double[] out) {
        for (int l = 0; l < n; l++) {
            out[l] = E1 * k1[l] + E3 * k3[l] + E4 * k4[l] + E5 * k5[l] + E6 * k6[l];
        }
    }

    private static void addSquare(int n, double[] h, double[] y, double[] gap, double scale, double[] sum) {
        for (int l = 0; l < n; l++) {
            double error = h[l] * gap[l] / (scale + Math.abs(y[l]));
            sum[l] += error * error;
        }
    }

    private static void addTerm(int n, double[] h, double a, double[] p, double[] out) {
        for (int l = 0; l < n; l++) {
            out[l] += h[l] * (a * p[l]);
        }
    }

    private static void combine(int n, double[] h, double[] y, double[] a, double[] p, double[] out) {
        double a0 = a[0];
        for (int l = 0; l < n; l++) {
            out[l] = y[l] + h[l] * (a0 * p[l]);
        }
    }

    private static void combine(int n, double[] h, double[] y, double[] a, double[] p, double[] q, double[] out) {
        double a0 = a[0];
        double a1 = a[1];
        for (int l = 0; l < n; l++) {
            out[l] = y[l] + h[l] * (a0 * p[l] + a1 * q[l]);
        }
    }

    private static void combine(
            int n, double[] h, double[] y, double[] a, double[] p, double[] q, double[] r, double[] out) {
        double a0 = a[0];
        double a1 = a[1];
        double a2 = a[2];
        for (int l = 0; l < n; l++) {
            out[l] = y[l] + h[l] * (a0 * p[l] + a1 * q[l] + a2 * r[l]);
        }
    }

    private static void combine(
            int n, double[] h, double[] y, double[] a, double[] p, double[] q, double[] r, double[] s, double[] out) {
        double a0 = a[0];
        double a1 = a[1];
        double a2 = a[2];
        double a3 = a[3];
        for (int l = 0; l < n; l++) {
            out[l] = y[l] + h[l] * (a0 * p[l] + a1 * q[l] + a2 * r[l] + a3 * s[l]);
        }
    }
}
