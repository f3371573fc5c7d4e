package retort.cli.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people to read, the same in every locale. String.format would cost a small run a tenth of its time. */
public final class Numbers {
    private Numbers() {}

    /** Rounds to four significant digits and drops trailing zeros: for sentences. */
    public static String brief(double value) {
        return brief(value, 4);
    }

    /** Rounds to so many significant digits and drops trailing zeros: 0.25, 1234.6, 2.5e-9. */
    public static String brief(double value, int digits) {
        return text(value, digits, false);
    }

    /** Rounds to so many significant digits and keeps trailing zeros: 0.2500, 2.500e-9. */
    public static String significant(double value, int digits) {
        return text(value, digits, true);
    }

    /** Rounds to so many places after the point. */
    public static String fixed(double value, int places) {
        if (!Double.isFinite(value)) {
            return brief(value);
        }
        return new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** A fraction as a percentage with three significant digits: 0.4037 is "40.4%". */
    public static String percent(double fraction) {
        return brief(100 * fraction, 3) + "%";
    }

    /** A count with its thousands set off and its noun: "1 point", "10,000 points". */
    public static String count(long number, String noun) {
        return count(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** A count with its thousands set off. */
    public static String count(long number) {
        StringBuilder text = new StringBuilder(Long.toString(number));
        for (int at = text.length() - 3; at > 0; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    private static String text(double value, int digits, boolean keepZeros) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "infinite" : "-infinite";
        }
        if (value == 0) {
            return "0";
        }
        BigDecimal exact = new BigDecimal(value);
        BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
        int exponent = rounded.precision() - rounded.scale() - 1;
        boolean plain = exponent >= -4 && exponent < Math.max(7, digits);
        if (plain && exponent >= digits) {
            // Every digit before the point is shown, so it may as well be the true one.
            return exact.setScale(0, RoundingMode.HALF_EVEN).toPlainString();
        }
        BigDecimal shown = plain ? rounded : rounded.scaleByPowerOfTen(-exponent);
        shown = keepZeros ? shown.setScale(digits - 1 - (plain ? exponent : 0)) : shown.stripTrailingZeros();
        return plain ? shown.toPlainString() : shown.toPlainString() + "e" + exponent;
    }
}
