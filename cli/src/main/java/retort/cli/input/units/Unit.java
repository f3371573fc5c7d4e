package retort.cli.input.units;

import retort.cli.input.InputException;
import retort.cli.input.Location;

/** A unit of measure: its size in SI, and its exponents of second, metre, kilogram, mole and kelvin. */
public final class Unit {
    static final Unit ONE = new Unit(1, 0, new double[5]);
    static final Unit SECOND = base(0);
    static final Unit METRE = base(1);
    static final Unit KILOGRAM = base(2);
    static final Unit MOLE = base(3);
    static final Unit KELVIN = base(4);
    static final Unit CUBIC_METRE = METRE.pow(3);
    static final Unit JOULE = KILOGRAM.times(METRE.pow(2)).per(SECOND.pow(2));
    static final Unit PASCAL = JOULE.per(CUBIC_METRE);

    /** Users write a third as 0.333. */
    private static final double SAME_EXPONENT = 2e-3;

    private final double factor;
    private final double zero;
    private final double[] exponents;

    private Unit(double factor, double zero, double[] exponents) {
        this.factor = factor;
        this.zero = zero;
        this.exponents = exponents;
    }

    private static Unit base(int index) {
        double[] exponents = new double[5];
        exponents[index] = 1;
        return new Unit(1, 0, exponents);
    }

    /**
     * Reads a unit such as {@code L/(mol*s)} or {@code mol^0.5 L^-0.5 min^-1}.
     *
     * @throws InputException at {@code where}, if it is not one
     */
    public static Unit parse(String text, Location where) {
        return new UnitParser(text, where).parse();
    }

    /** The size of this unit in SI: 60 for a minute. */
    public double factor() {
        return factor;
    }

    /** The value in SI. A temperature scale on its own, such as degC, also moves the zero. */
    public double toSi(double value) {
        return value * factor + zero;
    }

    /** The inverse of {@link #toSi}. */
    public double fromSi(double value) {
        return (value - zero) / factor;
    }

    /** Whether both measure the same kind of thing. */
    public boolean isLike(Unit other) {
        for (int i = 0; i < exponents.length; i++) {
            if (!(Math.abs(exponents[i] - other.exponents[i]) <= SAME_EXPONENT)) {
                return false;
            }
        }
        return true;
    }

    /** The exponent that one of the five base units has in this one. */
    double exponentOf(Unit base) {
        double exponent = 0;
        for (int i = 0; i < exponents.length; i++) {
            exponent += exponents[i] * base.exponents[i];
        }
        return exponent;
    }

    Unit scaled(double by) {
        return new Unit(factor * by, 0, exponents);
    }

    Unit withZeroAt(double kelvin) {
        return new Unit(factor, kelvin, exponents);
    }

    Unit times(Unit other) {
        double[] sum = exponents.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += other.exponents[i];
        }
        return new Unit(factor * other.factor, 0, sum);
    }

    Unit per(Unit other) {
        Unit product = times(other.pow(-1));
        return new Unit(factor / other.factor, 0, product.exponents);
    }

    Unit pow(double power) {
        double[] raised = exponents.clone();
        for (int i = 0; i < raised.length; i++) {
            raised[i] *= power;
        }
        return new Unit(StrictMath.pow(factor, power), 0, raised);
    }
}
