package retort.cli.input.units;

import retort.cli.input.Decimals;

/**
 * What a field measures. It is a product of the three things whose units a scenario chooses (time, concentration and
 * volume), of the amount that concentrations count (mol, or kg when they are by mass), and of a fixed SI unit.
 */
public final class Dimension {
    public static final Dimension TIME = new Dimension("a time", "min", 1, 0, 0, 0, Unit.ONE);
    public static final Dimension FREQUENCY = new Dimension("a rate per time", "1/s", -1, 0, 0, 0, Unit.ONE);
    public static final Dimension CONCENTRATION = new Dimension("a concentration", "mol/L", 0, 1, 0, 0, Unit.ONE);
    public static final Dimension VOLUME = new Dimension("a volume", "m^3", 0, 0, 1, 0, Unit.ONE);
    public static final Dimension FLOW = new Dimension("a volume per time", "L/min", -1, 0, 1, 0, Unit.ONE);
    /** What a dose of tracer is: concentration times volume. */
    public static final Dimension DOSE = new Dimension("an amount", "mol", 0, 1, 1, 0, Unit.ONE);

    public static final Dimension TEMPERATURE = fixed("a temperature", "degC", Unit.KELVIN);
    public static final Dimension PRESSURE = fixed("a pressure", "bar", Unit.PASCAL);
    public static final Dimension MOLES = fixed("an amount of substance", "mol", Unit.MOLE);
    public static final Dimension MASS = fixed("a mass", "kg", Unit.KILOGRAM);
    public static final Dimension MOLAR_ENERGY = fixed("an energy per mole", "kJ/mol", Unit.JOULE.per(Unit.MOLE));
    public static final Dimension HEAT_OF_REACTION =
            new Dimension("an energy per amount", "kJ/mol", 0, 0, 0, -1, Unit.JOULE);
    /** Per volume of fluid, in the units that make heat × concentration / capacity a temperature. */
    public static final Dimension HEAT_CAPACITY =
            new Dimension("a heat capacity per volume", "kJ/(L*K)", 0, 1, 0, -1, Unit.JOULE.per(Unit.KELVIN));
    /** A wall coefficient per volume of fluid: a heat capacity per time. */
    public static final Dimension HEAT_TRANSFER =
            new Dimension("a power per volume and kelvin", "W/(m^3*K)", -1, 1, 0, -1, Unit.JOULE.per(Unit.KELVIN));

    final String words;
    final String example;
    final double time;
    final double concentration;
    final double volume;
    final double amount;
    final Unit rest;

    private Dimension(
            String words, String example, double time, double concentration, double volume, double amount, Unit rest) {
        this.words = words;
        this.example = example;
        this.time = time;
        this.concentration = concentration;
        this.volume = volume;
        this.amount = amount;
        this.rest = rest;
    }

    private static Dimension fixed(String words, String example, Unit unit) {
        return new Dimension(words, example, 0, 0, 0, 0, unit);
    }

    /** The rate constant of a reaction of this total order: concentration^(1 − order) / time. */
    public static Dimension rateConstant(double order) {
        String example = order == 1 ? "1/s" : order == 2 ? "L/(mol*s)" : molar(1 - order) + "/s";
        return new Dimension(
                "a rate constant of order " + Decimals.text(order), example, -1, 1 - order, 0, 0, Unit.ONE);
    }

    /** A power of concentration, such as an equilibrium constant. */
    public static Dimension concentrationTo(double power) {
        String words = power == 0 ? "a pure number" : "a concentration to the power " + Decimals.text(power);
        return new Dimension(words, power == 0 ? "" : molar(power), 0, power, 0, 0, Unit.ONE);
    }

    private static String molar(double power) {
        return power == 1 ? "mol/L" : "(mol/L)^" + Decimals.text(power);
    }

    /** What it is, for messages and the manual: "a time". */
    public String words() {
        return words;
    }
}
