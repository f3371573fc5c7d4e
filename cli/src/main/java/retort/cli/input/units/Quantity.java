package retort.cli.input.units;

import retort.cli.input.Decimals;
import retort.cli.input.Location;
import retort.cli.input.Node;

/**
 * A number as a field gives it, with or without a unit.
 *
 * @param value the number as written
 * @param unitText the unit as written, empty for a bare number
 */
public record Quantity(double value, String unitText) {
    /** Splits {@code 5}, {@code "5"} or {@code "5 min"}; anything else is bad input. */
    public static Quantity of(Node field) {
        if (field.is(Node.Type.NUMBER)) {
            return new Quantity(field.number(), "");
        }
        String text = field.is(Node.Type.TEXT) ? Decimals.plain(field.text()) : "";
        int end = Decimals.end(text, 0);
        if (end == 0) {
            throw field.error("must be a number, but is " + field.describe());
        }
        if (text.startsWith(",", end)) {
            throw field.error(field.describe() + " has a comma; use a decimal point and no thousands separator");
        }
        double value = Double.parseDouble(text.substring(0, end));
        if (Double.isInfinite(value)) {
            throw field.error("is too large: numbers end at about 1.8e308");
        }
        return new Quantity(value, text.substring(end).strip());
    }

    /** The value of another field in this quantity's unit, for two that must be alike, such as a range's ends. */
    public double valueOf(Node other) {
        Quantity given = of(other);
        if (given.unitText.equals(unitText)) {
            return given.value;
        }
        if (isBare() || given.isBare()) {
            throw other.error("give units for both ends of the range, or for neither");
        }
        Unit wanted = Unit.parse(unitText, other.location());
        Unit unit = Unit.parse(given.unitText, other.location());
        if (!unit.isLike(wanted)) {
            throw other.error("is in " + given.unitText + ", which cannot be converted to " + unitText);
        }
        return wanted.fromSi(unit.toSi(given.value));
    }

    /** A field that holds another value in this quantity's unit. */
    public Node fieldWith(double other, Location location) {
        return new Quantity(other, unitText).field(location);
    }

    /** A field that holds this quantity. */
    public Node field(Location location) {
        return isBare() ? Node.of(value, location) : Node.of(Decimals.text(value) + " " + unitText, location);
    }

    public boolean isBare() {
        return unitText.isEmpty();
    }
}
