package retort.rtd.numerics;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers into messages. */
public final class Digits {
    private static final MathContext SHOWN = new MathContext(10);

    /** A number with more zeros or decimals than this gets an exponent. */
    private static final int LONGEST_PLAIN = 11;

    private Digits() {}

    /** A number as a user would write it: 3 and not 3.0, and without the last digits' rounding noise. */
    public static String of(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, SHOWN).stripTrailingZeros();
        return Math.abs(rounded.scale()) <= LONGEST_PLAIN
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }
}
