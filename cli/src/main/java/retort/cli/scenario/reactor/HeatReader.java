package retort.cli.scenario.reactor;

import java.util.List;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.shape.TaggedShape;
import retort.cli.input.shape.Variant;
import retort.cli.input.units.Dimension;
import retort.mixing.Energy;
import retort.mixing.ReactorProblem;

/** Reads the feed's temperature and the energy balance. */
final class HeatReader {
    /** Few reactors run colder than this, so a bare number under it was probably meant in degrees Celsius. */
    private static final double COLDEST_LIKELY = 150;

    static final Shape KELVIN = Shape.quantity(Dimension.TEMPERATURE).positive();

    private static final Field HEAT_CAPACITY = Field.required(
            "heatCapacity",
            Shape.quantity(Dimension.HEAT_CAPACITY).positive(),
            "Density times specific heat: the heat capacity per volume of fluid.");
    private static final Field WALL_COEFFICIENT = Field.required(
            "wallCoefficient",
            Shape.quantity(Dimension.HEAT_TRANSFER).nonNegative(),
            "The heat-transfer coefficient times the wall's area, per volume of fluid.");
    private static final Field COOLANT_TEMPERATURE =
            Field.required("coolantTemperature", KELVIN, "The temperature of the coolant, the same everywhere.");

    private static final Variant ISOTHERMAL = Variant.of("isothermal", "The fluid stays at the feed's temperature.");
    private static final Variant ADIABATIC =
            Variant.of("adiabatic", "The heat of reaction stays in the fluid.", HEAT_CAPACITY);
    private static final Variant COOLED = Variant.of(
            "cooled",
            "All of the fluid exchanges heat with a coolant through the wall.",
            HEAT_CAPACITY,
            WALL_COEFFICIENT,
            COOLANT_TEMPERATURE);

    static final Field TEMPERATURE = Field.optional("temperature", KELVIN, "The temperature of the feed.");
    static final Field ENERGY = Field.optional(
            "energy",
            Shape.tagged(List.of(ISOTHERMAL, ADIABATIC, COOLED)),
            "What becomes of the heat of reaction. The default is `isothermal`.");

    private HeatReader() {}

    static ReactorProblem addTo(ReactorProblem problem, Reading reading) {
        Node given = TEMPERATURE.find(reading.root());
        ReactorProblem warm = given == null
                ? problem
                : reading.attempt(() -> problem.withTemperature(kelvin(given, reading)), problem);
        if (!hasBalance(reading.root())) {
            return warm;
        }
        Node energy = ENERGY.in(reading.root());
        requireTemperature(energy, reading);
        double heatCapacity = reading.attempt(() -> HEAT_CAPACITY.quantity(energy, reading.units()), 1.0);
        if (TaggedShape.TYPE.text(energy).equals(ADIABATIC.name())) {
            return warm.withEnergy(new Energy.Adiabatic(heatCapacity));
        }
        return warm.withEnergy(new Energy.Cooled(
                heatCapacity,
                reading.attempt(() -> WALL_COEFFICIENT.quantity(energy, reading.units()), 0.0),
                kelvin(COOLANT_TEMPERATURE.in(energy), reading)));
    }

    static boolean hasBalance(Node root) {
        return ENERGY.isIn(root) && !TaggedShape.TYPE.text(ENERGY.in(root)).equals(ISOTHERMAL.name());
    }

    /** Blames a field that needs the temperature, if the scenario has none. */
    static void requireTemperature(Node user, Reading reading) {
        if (!TEMPERATURE.isIn(reading.root())) {
            reading.fault(user.error(
                    "needs the feed's temperature: add \"temperature\" to the scenario, such as \"25 degC\""));
        }
    }

    static double kelvin(Node field, Reading reading) {
        double kelvin = reading.units().convert(field, Dimension.TEMPERATURE);
        if (kelvin < COLDEST_LIKELY && field.is(Node.Type.NUMBER)) {
            String number = field.describe();
            reading.warn(field, "is taken as " + number + " K. For degrees Celsius, write \"" + number + " degC\".");
        }
        return kelvin;
    }
}
