package retort.rtd;

import java.math.BigDecimal;
import java.math.MathContext;

/** The checks that constructors share. */
final class Require {
    private Require() {}

    static void positiveFinite(String name, double value) {
        if (!(value > 0)) {
            throw new InvalidRtdException(name, "must be greater than 0, but is " + text(value));
        }
        finite(name, value);
    }

    static void nonNegativeFinite(String name, double value) {
        if (!(value >= 0)) {
            throw new InvalidRtdException(name, "must be 0 or more, but is " + text(value));
        }
        finite(name, value);
    }

    static void probability(double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new IllegalArgumentException("a share of the flow must lie from 0 to 1, but is " + text(value));
        }
    }

    private static void finite(String name, double value) {
        if (Double.isInfinite(value)) {
            throw new InvalidRtdException(name, "must be finite");
        }
    }

    /** A number as a user would write it: 3 and not 3.0, and without the last digits' rounding noise. */
    static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
        return Math.abs(rounded.scale()) <= 12 ? rounded.toPlainString() : rounded.toString();
    }
}
