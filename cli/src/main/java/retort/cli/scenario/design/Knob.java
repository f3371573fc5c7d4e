package retort.cli.scenario.design;

import java.util.function.ToDoubleFunction;
import retort.cli.input.FieldPath;
import retort.cli.input.Location;
import retort.cli.input.Node;
import retort.cli.input.units.Quantity;
import retort.cli.input.units.Unit;
import retort.cli.scenario.Document;
import retort.cli.view.Numbers;

/**
 * A numeric field that a study turns. It moves in the unit that the user wrote it in, except that a temperature moves
 * in kelvin, where ratios mean something.
 *
 * @param like a value of it, which gives the unit
 * @param where what is blamed if the scenario refuses a value
 */
record Knob(FieldPath path, Quantity like, Location where) {
    static Knob of(FieldPath path, Node example) {
        Quantity like = Quantity.of(example);
        if (!like.isBare()) {
            Unit unit = Unit.parse(like.unitText(), example.location());
            like = unit.toSi(0) == 0 ? like : new Quantity(unit.toSi(like.value()), "K");
        }
        return new Knob(path, like, example.location());
    }

    /** Converts a field that is a difference, such as a standard deviation: 2 degC is then 2 K. */
    static double difference(Node field, ToDoubleFunction<Node> conversion) {
        Node zero = Quantity.of(field).fieldWith(0, field.location());
        return conversion.applyAsDouble(field) - conversion.applyAsDouble(zero);
    }

    Document set(Document document, double value) {
        return document.with(path, like.fieldWith(value, where));
    }

    /** A value in the units of the results. */
    double reported(double value, Document document) {
        return document.units().asResult(like.fieldWith(value, where));
    }

    /** A value for a sentence, in the unit that the user wrote. */
    String words(double value) {
        return (Numbers.brief(value) + " " + like.unitText()).strip();
    }

    /** The field at a value, for a sentence. */
    String setting(double value) {
        return path + " = " + words(value);
    }

    /** The field's name as a heading. */
    String heading() {
        return like.isBare() ? path.toString() : path + " (" + like.unitText() + ")";
    }
}
