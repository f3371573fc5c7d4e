package retort.mixing.formula;

/** Powers that avoid {@link Math#pow} for the orders that kinetics commonly have. */
public final class Powers {
    private Powers() {}

    /** Returns cⁿ. */
    public static double of(double c, double n) {
        if (n == 1) {
            return c;
        }
        if (n == 2) {
            return c * c;
        }
        return rarer(c, n);
    }

    /** Apart from {@link #of}, so that the compiler inlines the two commonest orders. */
    private static double rarer(double c, double n) {
        if (n == 0) {
            return 1;
        }
        if (n == 0.5) {
            return Math.sqrt(c);
        }
        if (n == 1.5) {
            return c * Math.sqrt(c);
        }
        if (n == 3) {
            return c * c * c;
        }
        if (n == -1) {
            return 1 / c;
        }
        return n == -0.5 ? 1 / Math.sqrt(c) : Math.pow(c, n);
    }
}
