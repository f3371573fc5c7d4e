package retort.equilibrium.thermo;

/**
 * A fit over one range of temperature, in NASA's nine-coefficient form: cp°/R = a₁/T² + a₂/T + a₃ + a₄T + a₅T² + a₆T³
 * + a₇T⁴, with b₁ and b₂ the constants of integration of h°/R and of s°/R at 1 bar. The seven-coefficient, Shomate and
 * constant-cp forms are special cases. Source: McBride, Zehe and Gordon 2002, NASA/TP-2002-211556.
 *
 * @param low the lowest temperature, in K
 * @param high the highest temperature, in K
 */
public record Polynomial(
        double low,
        double high,
        double a1,
        double a2,
        double a3,
        double a4,
        double a5,
        double a6,
        double a7,
        double b1,
        double b2) {
    static final int COEFFICIENTS = 9;

    /** A sweep evaluates hundreds of fits at each point, and divisions would be most of the work. */
    private static final double THIRD = 1.0 / 3;

    public Polynomial {
        if (!(0 < low && low < high && Double.isFinite(high))) {
            throw new IllegalArgumentException("a temperature range must be above 0 K and must rise");
        }
        if (!Double.isFinite(a1 + a2 + a3 + a4 + a5 + a6 + a7 + b1 + b2)) {
            throw new IllegalArgumentException("the coefficients must be finite");
        }
    }

    /** From a₁ to a₇, b₁ and b₂. */
    static Polynomial ofNine(double low, double high, double[] a) {
        return new Polynomial(low, high, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8]);
    }

    /** From the older form, cp°/R = a₁ + a₂T + a₃T² + a₄T³ + a₅T⁴, whose seven numbers start at {@code from}. */
    static Polynomial ofSeven(double low, double high, double[] a, int from) {
        double[] nine = new double[COEFFICIENTS];
        System.arraycopy(a, from, nine, 2, 7);
        return ofNine(low, high, nine);
    }

    double[] coefficients() {
        return new double[] {a1, a2, a3, a4, a5, a6, a7, b1, b2};
    }

    /** The same gas at 1 bar, if this fit is for another standard pressure: s°(1 bar) = s°(p°) + R ln(p°/1 bar). */
    Polynomial convertedFrom(double standardPressure) {
        double shift = Math.log(standardPressure / Constants.STANDARD_PRESSURE);
        return new Polynomial(low, high, a1, a2, a3, a4, a5, a6, a7, b1, b2 + shift);
    }

    /** cp°/R. */
    public double heatCapacity(double t) {
        return (a1 / t + a2) / t + a3 + t * (a4 + t * (a5 + t * (a6 + t * a7)));
    }

    /** h°/RT. */
    public double enthalpy(double t, double logT) {
        double perT = 1 / t;
        return (b1 + a2 * logT - a1 * perT) * perT + a3 + t * (a4 / 2 + t * (a5 * THIRD + t * (a6 / 4 + t * a7 * 0.2)));
    }

    /** s°/R. */
    public double entropy(double t, double logT) {
        double perT = 1 / t;
        return b2 + a3 * logT - (a1 / 2 * perT + a2) * perT + t * (a4 + t * (a5 / 2 + t * (a6 * THIRD + t * a7 / 4)));
    }
}
