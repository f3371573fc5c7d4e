package retort.rtd.numerics;

/** Searches in ascending arrays. */
public final class Sorted {
    private Sorted() {}

    /** How many of the values are ≤ x. */
    public static int countUpTo(double[] values, double x) {
        int low = 0;
        int high = values.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (values[middle] <= x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The interval between neighbouring edges that holds x, or the nearest one. */
    public static int interval(double[] edges, double x) {
        return Math.max(0, Math.min(edges.length - 2, countUpTo(edges, x) - 1));
    }
}
