package retort.lp.exact;

import java.math.BigDecimal;
import java.math.MathContext;

/** Recovers the decimal that a double was read from. */
public final class Decimals {
    /** A number with more digits than this was probably computed, as 1/3 is, and has a rounding error. */
    private static final int TYPED_DIGITS = 12;

    /** Every decimal of this many digits has a double of its own. */
    private static final MathContext FAITHFUL = new MathContext(15);

    private Decimals() {}

    /** A short decimal that gives this finite double, without trailing zeros. */
    public static BigDecimal of(double value) {
        // Not this alone, since Java 17 makes 1.9999999999999998E23 of 2e23.
        BigDecimal printed = BigDecimal.valueOf(value);
        BigDecimal rounded = printed.round(FAITHFUL);
        return (printed.equals(rounded) || rounded.doubleValue() == value ? rounded : printed).stripTrailingZeros();
    }

    /** Whether a number is so short a decimal that someone typed it. */
    public static boolean isTyped(double value) {
        return of(value).precision() <= TYPED_DIGITS;
    }
}
