package retort.equilibrium.numeric;

/** Loops over the species. */
public final class Vectors {
    private Vectors() {}

    /** y += a·x, over the first n entries. */
    public static void addMultiple(double[] y, double a, double[] x, int n) {
        for (int j = 0; j < n; j++) {
            y[j] += a * x[j];
        }
    }

    /**
     * y = Σᵢ weightᵢ·rowᵢ − offset, over the length of y. Four rows go in each pass, since starting a loop costs about as
     * much as running it.
     */
    public static void combine(double[] y, double[] weights, double[][] rows, double[] offset) {
        int count = rows.length;
        if (count == 0) {
            for (int j = 0; j < y.length; j++) {
                y[j] = -offset[j];
            }
        }
        for (int i = 0; i < count; i += 4) {
            double a = weights[i];
            double b = i + 1 < count ? weights[i + 1] : 0;
            double c = i + 2 < count ? weights[i + 2] : 0;
            double d = i + 3 < count ? weights[i + 3] : 0;
            double[] p = rows[i];
            double[] q = rows[Math.min(i + 1, count - 1)];
            double[] r = rows[Math.min(i + 2, count - 1)];
            double[] s = rows[Math.min(i + 3, count - 1)];
            double[] earlier = i == 0 ? offset : y;
            double sign = i == 0 ? -1 : 1;
            for (int j = 0; j < y.length; j++) {
                y[j] = a * p[j] + b * q[j] + c * r[j] + d * s[j] + sign * earlier[j];
            }
        }
    }

    /** x·y, over the entries from {@code from} up to {@code to}. Four sums, so that no addition waits for the last. */
    public static double dot(double[] x, double[] y, int from, int to) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int j = from;
        for (; j < to - 3; j += 4) {
            a += x[j] * y[j];
            b += x[j + 1] * y[j + 1];
            c += x[j + 2] * y[j + 2];
            d += x[j + 3] * y[j + 3];
        }
        for (; j < to; j++) {
            a += x[j] * y[j];
        }
        return a + b + (c + d);
    }

    /** ln Σ exp(xⱼ), over the entries from {@code from} up to {@code to}, without overflow or underflow. */
    public static double logSumExp(double[] x, int from, int to) {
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
            sum += x[j] - largest > -42 ? Exponential.exp(x[j] - largest) : 0;
        }
        return largest + Math.log(sum);
    }
}
