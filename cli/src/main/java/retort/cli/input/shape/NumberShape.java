package retort.cli.input.shape;

import org.jspecify.annotations.Nullable;
import retort.cli.input.Decimals;
import retort.cli.input.InputException;
import retort.cli.input.Node;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Quantity;
import retort.cli.input.units.Unit;

/**
 * A finite number in a range. The range of a number with a unit is checked in SI, so there only 0 is a sensible limit.
 *
 * @param takesUnit whether it may carry a unit
 * @param dimension what that unit must measure, if the declaration knows
 */
public record NumberShape(
        boolean takesUnit,
        @Nullable Dimension dimension,
        boolean whole,
        double least,
        boolean leastIncluded,
        double most)
        implements Shape {
    /** Physical quantities keep to these sizes, so that their squares, products and ratios are still doubles. */
    private static final double SMALLEST = 1e-100;

    private static final double LARGEST = 1e100;

    static final NumberShape PLAIN =
            new NumberShape(false, null, false, Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY);

    NumberShape withUnit(@Nullable Dimension measured) {
        return new NumberShape(true, measured, whole, least, leastIncluded, most);
    }

    public NumberShape positive() {
        return above(0);
    }

    public NumberShape nonNegative() {
        return atLeast(0);
    }

    public NumberShape above(double limit) {
        return new NumberShape(takesUnit, dimension, whole, limit, false, most);
    }

    public NumberShape atLeast(double limit) {
        return new NumberShape(takesUnit, dimension, whole, limit, true, most);
    }

    public NumberShape atMost(double limit) {
        return new NumberShape(takesUnit, dimension, whole, least, leastIncluded, limit);
    }

    @Override
    public Node conform(Node node, Check check) {
        if (!check.admitted(node, this)) {
            return node;
        }
        try {
            Quantity quantity = Quantity.of(node);
            if (quantity.isBare()) {
                requireInRange(node, quantity.value(), check);
                return node.is(Node.Type.NUMBER) ? node : Node.of(quantity.value(), node.location());
            }
            if (!takesUnit) {
                throw node.error("must be " + words() + " without a unit, but is " + node.describe());
            }
            requireInRange(
                    node, Unit.parse(quantity.unitText(), node.location()).toSi(quantity.value()), check);
        } catch (InputException e) {
            check.fault(e);
        }
        return node;
    }

    private void requireInRange(Node node, double value, Check check) {
        String needed;
        if (value < least || (value == least && !leastIncluded)) {
            needed = (leastIncluded ? "at least " : "greater than ")
                    + Decimals.text(least)
                    + (dimension == Dimension.TEMPERATURE ? " K" : "");
        } else if (value > most) {
            needed = "at most " + Decimals.text(most);
        } else if (takesUnit && !(Math.abs(value) <= LARGEST)) {
            needed = "at most " + Decimals.text(LARGEST) + " in size";
        } else if (dimension != null && value != 0 && Math.abs(value) < SMALLEST) {
            needed = "at least " + Decimals.text(SMALLEST) + " in size";
        } else if (!Double.isFinite(value)) {
            needed = "a finite number";
        } else if (whole && value != Math.rint(value)) {
            needed = words();
        } else {
            return;
        }
        check.refusedNumber(Math.abs(value));
        throw node.error("must be " + needed + ", but is " + node.describe());
    }

    @Override
    public boolean admits(Node node) {
        return node.is(Node.Type.NUMBER)
                || (node.is(Node.Type.TEXT) && Decimals.end(Decimals.plain(node.text()), 0) > 0);
    }

    @Override
    public String words() {
        return dimension != null ? dimension.words() : whole ? "a whole number" : "a number";
    }
}
