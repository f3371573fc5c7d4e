package retort.equilibrium.solver;

/** The two loops in which the solvers spend their time. */
final class Vectors {
    private Vectors() {}

    /** y += a·x, over the first n entries. */
    static void addMultiple(double[] y, double a, double[] x, int n) {
        for (int j = 0; j < n; j++) {
            y[j] += a * x[j];
        }
    }

    /** x·y, over the entries from {@code from} up to {@code to}. */
    static double dot(double[] x, double[] y, int from, int to) {
        double sum = 0;
        for (int j = from; j < to; j++) {
            sum += x[j] * y[j];
        }
        return sum;
    }

    /** ln Σ exp(xⱼ), over the entries from {@code from} up to {@code to}, without overflow or underflow. */
    static double logSumExp(double[] x, int from, int to) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int j = from; j < to; j++) {
            largest = x[j] > largest ? x[j] : largest;
        }
        if (to - from == 1 || largest == Double.NEGATIVE_INFINITY) {
            return largest;
        }
        double sum = 0;
        for (int j = from; j < to; j++) {
            // e⁻⁴² cannot change a sum that is at least 1.
            sum += x[j] - largest > -42 ? Math.exp(x[j] - largest) : 0;
        }
        return largest + Math.log(sum);
    }
}
