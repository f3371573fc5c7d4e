package retort.lp.tableau;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.hipparchus.fraction.BigFraction;
import retort.lp.exact.Decimals;

/** Recovers the fraction that a double was written as. */
final class Fractions {

    private static final BigInteger LARGEST_DENOMINATOR = BigInteger.valueOf(1_000_000);
    /** Room for the few roundings of an expression such as 2/3 x + 1/7 x. */
    private static final double ROUNDING = 4e-15;

    private Fractions() {}

    /** A short decimal as it stands; else a simple fraction that is equal but for rounding; else the long decimal. */
    static BigFraction of(double value) {
        BigDecimal decimal = Decimals.of(value);
        BigFraction written = decimal.scale() <= 0
                ? new BigFraction(decimal.toBigInteger())
                : new BigFraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
        if (Decimals.isTyped(value) || decimal.scale() <= 0) {
            return written;
        }
        // The convergents p/q of the continued fraction are the best approximations for their denominators.
        BigInteger[] p = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] q = {BigInteger.ONE, BigInteger.ZERO};
        BigInteger[] rest = {written.getNumerator().abs(), written.getDenominator()};
        while (rest[1].signum() != 0) {
            BigInteger[] division = rest[0].divideAndRemainder(rest[1]);
            rest = new BigInteger[] {rest[1], division[1]};
            p = new BigInteger[] {p[1], division[0].multiply(p[1]).add(p[0])};
            q = new BigInteger[] {q[1], division[0].multiply(q[1]).add(q[0])};
            if (q[1].compareTo(LARGEST_DENOMINATOR) > 0) {
                break;
            }
            BigFraction near = new BigFraction(value < 0 ? p[1].negate() : p[1], q[1]);
            if (Math.abs(near.doubleValue() - value) <= ROUNDING * Math.abs(value)) {
                return near;
            }
        }
        return written;
    }
}
