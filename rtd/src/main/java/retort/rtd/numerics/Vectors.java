package retort.rtd.numerics;

import java.util.Collection;

/** Sums over arrays, as plain loops for the sake of the hot paths. */
public final class Vectors {
    private Vectors() {}

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    public static double[] of(Collection<Double> values) {
        double[] array = new double[values.size()];
        int i = 0;
        for (double value : values) {
            array[i++] = value;
        }
        return array;
    }
}
