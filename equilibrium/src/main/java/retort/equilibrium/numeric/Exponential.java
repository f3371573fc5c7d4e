package retort.equilibrium.numeric;

/**
 * exp(x) to within 3 units in the last place. It is inlined into the loops over species, where the call to {@link
 * Math#exp} costs several times as much. With x = k·ln 2/256 + r, exp(x) is a power of two, times one of 256 tabled
 * values, times a short series in r.
 */
public final class Exponential {
    private static final int BITS = 8;
    private static final int SIZE = 1 << BITS;
    private static final double[] POWERS = new double[SIZE];

    /** ln 2 in two parts, of which the first is short enough for its product with k to be exact. */
    private static final double LN2_HIGH = 0x1.62e42feep-1;

    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;

    /** Adding this rounds a number to a whole one, and leaves that in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    /** Beyond this, the power of two may not be a normal double. */
    private static final double RANGE = 708;

    static {
        for (int i = 0; i < SIZE; i++) {
            POWERS[i] = StrictMath.pow(2, (double) i / SIZE);
        }
    }

    private Exponential() {}

    public static double exp(double x) {
        if (!(Math.abs(x) < RANGE)) {
            return x < -746 ? 0 : Math.exp(x);
        }
        double rounded = x * (SIZE / (LN2_HIGH + LN2_LOW)) + ROUNDER;
        long k = Double.doubleToRawLongBits(rounded);
        double whole = rounded - ROUNDER;
        double r = x - whole * (LN2_HIGH / SIZE) - whole * (LN2_LOW / SIZE);
        double power =
                Double.longBitsToDouble(Double.doubleToRawLongBits(POWERS[(int) k & (SIZE - 1)]) + (k >> BITS << 52));
        return power * (1 + (r + r * r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24)))));
    }
}
