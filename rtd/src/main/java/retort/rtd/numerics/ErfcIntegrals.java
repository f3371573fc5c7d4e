package retort.rtd.numerics;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * The repeated integrals of the complementary error function, scaled: jₙ(z) = exp(z²)·iⁿerfc(z) for z ≥ 0. Written in
 * these, the dispersion models neither overflow nor cancel at high Péclet numbers.
 * Source: NIST Digital Library of Mathematical Functions, section 7.18.
 */
public record ErfcIntegrals(double j0, double j1, double j2, double j3) {
    public static final double SQRT_PI = Math.sqrt(Math.PI);

    /** Below this the upward recurrence loses at most 5 digits of j₃; above it 30 downward steps give all digits. */
    private static final double UPWARD_LIMIT = 4;

    public static ErfcIntegrals at(double z) {
        double j0 = Erfcx.value(z);
        if (z < UPWARD_LIMIT) {
            double j1 = 1 / SQRT_PI - z * j0;
            double j2 = (j0 - 2 * z * j1) / 4;
            return new ErfcIntegrals(j0, j1, j2, (j1 - 2 * z * j2) / 6);
        }
        double ratio3 = 0;
        for (int n = 6 + (int) (100 / z); n >= 3; n--) {
            ratio3 = 0.5 / (z + (n + 1) * ratio3);
        }
        double ratio2 = 0.5 / (z + 3 * ratio3);
        double j1 = j0 * 0.5 / (z + 2 * ratio2);
        return new ErfcIntegrals(j0, j1, j1 * ratio2, j1 * ratio2 * ratio3);
    }

    public static double erfc(double x) {
        return Erfc.value(x);
    }

    /** The integral of erfc from x to infinity, for x of either sign. */
    public static double ierfc(double x) {
        return Math.exp(-x * x) * at(Math.abs(x)).j1() + Math.max(0, -2 * x);
    }
}
