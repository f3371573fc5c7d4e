package retort.rtd;

import retort.rtd.numerics.Digits;

/** The checks that constructors share. */
final class Require {
    private static final double LEAST_SHAPE = 1e-12;

    private Require() {}

    static void positiveFinite(String name, double value) {
        if (!(value > 0)) {
            throw new InvalidRtdException(name, "must be greater than 0, but is " + Digits.of(value));
        }
        finite(name, value);
    }

    static void nonNegativeFinite(String name, double value) {
        if (!(value >= 0)) {
            throw new InvalidRtdException(name, "must be 0 or more, but is " + Digits.of(value));
        }
        finite(name, value);
    }

    /** For a number of tanks or a Péclet number. Below the limit, a curve spans more decades than can be followed. */
    static void shape(String name, double value) {
        positiveFinite(name, value);
        if (value < LEAST_SHAPE) {
            throw new InvalidRtdException(
                    name, "must be at least " + Digits.of(LEAST_SHAPE) + ", but is " + Digits.of(value));
        }
    }

    static void probability(double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new IllegalArgumentException("a share of the flow must lie from 0 to 1, but is " + Digits.of(value));
        }
    }

    private static void finite(String name, double value) {
        if (Double.isInfinite(value)) {
            throw new InvalidRtdException(name, "must be finite");
        }
    }
}
