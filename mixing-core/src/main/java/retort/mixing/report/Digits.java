package retort.mixing.report;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they stand in messages, the same in any locale. */
public final class Digits {
    private Digits() {}

    /** Returns a number to four digits. */
    public static String brief(double x) {
        if (!Double.isFinite(x)) {
            return Double.isNaN(x) ? "undefined" : "infinite";
        }
        BigDecimal rounded = new BigDecimal(x, new MathContext(4)).stripTrailingZeros();
        return Math.abs(x) >= 1 && Math.abs(x) < 1e6
                ? rounded.toPlainString()
                : rounded.toString().replace('E', 'e');
    }
}
