package retort.rtd.numerics;

/**
 * Q(n, x) for moderate n, by the series and the continued fraction of the NIST Digital Library of Mathematical
 * Functions, 8.7.1 and 8.9.2. The library's general routine finds Γ(n) anew on every call, which took a tenth of a
 * sweep over reactors.
 */
public final class GammaTail {
    private static final double CONVERGED = 1e-16;

    private GammaTail() {}

    /** Whether this n is served. Under 1, Q is small where only the series converges, and 1 − P cancels. */
    public static boolean serves(double n) {
        return n >= 1 && n <= 50;
    }

    /** Q(n, x), given xⁿ·exp(−x)/Γ(n). */
    public static double upper(double n, double x, double prefix) {
        if (prefix == 0) {
            return x < n ? 1 : 0;
        }
        // Up to n + 3, Q is above 0.018, so the subtraction costs under two digits.
        return x < n + 3 ? 1 - prefix * series(n, x) : prefix * fraction(n, x);
    }

    private static double series(double n, double x) {
        double term = 1 / n;
        double sum = term;
        for (double k = n + 1; term > CONVERGED * sum; k++) {
            term *= x / k;
            sum += term;
        }
        return sum;
    }

    /** 1/(x + 1 − n − 1·(1 − n)/(x + 3 − n − ...)), by Steed's sum of the differences between convergents. */
    private static double fraction(double n, double x) {
        double b = x + 1 - n;
        double d = 1 / b;
        double difference = d;
        double sum = d;
        for (double k = 1; Math.abs(difference) > CONVERGED * sum; k++) {
            b += 2;
            double damping = k * (k - n) * d;
            d = 1 / (b - damping);
            difference *= damping * d;
            sum += difference;
        }
        return sum;
    }
}
