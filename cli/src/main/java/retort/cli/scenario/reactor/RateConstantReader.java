package retort.cli.scenario.reactor;

import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Units;
import retort.mixing.kinetics.RateConstant;

/** Reads a rate constant: a number, or Arrhenius' law in either of its forms. */
final class RateConstantReader {
    /** An activation energy under this many J/mol has no effect to speak of, and was probably meant in kJ/mol. */
    private static final double LEAST_LIKELY_ENERGY = 1000;

    private static final Shape NUMBER = Shape.quantity().nonNegative();
    private static final Field FACTOR = Field.optional("factor", NUMBER, "The pre-exponential factor.");
    private static final Field VALUE =
            Field.optional("value", NUMBER, "In place of `factor`: the constant at the temperature `at`.");
    private static final Field AT = Field.optional("at", HeatReader.KELVIN, "The temperature at which `value` holds.");
    private static final Field ACTIVATION_ENERGY =
            Field.required("activationEnergy", Shape.quantity(Dimension.MOLAR_ENERGY), "A bare number is in J/mol.");

    static final Shape SHAPE = Shape.either(NUMBER, Shape.object(FACTOR, VALUE, AT, ACTIVATION_ENERGY));

    private RateConstantReader() {}

    /** Reads the constant of a rate of this total order. */
    static RateConstant read(Node k, double order, Reading reading) {
        Dimension dimension = Dimension.rateConstant(order);
        Units units = reading.units();
        if (!k.is(Node.Type.OBJECT)) {
            return RateConstant.of(units.convert(k, dimension));
        }
        if (FACTOR.isIn(k) ? VALUE.isIn(k) || AT.isIn(k) : !VALUE.isIn(k) || !AT.isIn(k)) {
            throw k.error("needs either \"factor\", or both \"value\" and \"at\", beside \"activationEnergy\"");
        }
        double energy = ACTIVATION_ENERGY.quantity(k, units);
        Node written = ACTIVATION_ENERGY.in(k);
        if (energy != 0) {
            HeatReader.requireTemperature(k, reading);
            if (Math.abs(energy) < LEAST_LIKELY_ENERGY && written.is(Node.Type.NUMBER)) {
                String number = written.describe();
                reading.warn(
                        written, "is taken as " + number + " J/mol. For kilojoules, write \"" + number + " kJ/mol\".");
            }
        }
        return FACTOR.isIn(k)
                ? RateConstant.arrhenius(units.convert(FACTOR.in(k), dimension), energy)
                : new RateConstant(units.convert(VALUE.in(k), dimension), HeatReader.kelvin(AT.in(k), reading), energy);
    }
}
