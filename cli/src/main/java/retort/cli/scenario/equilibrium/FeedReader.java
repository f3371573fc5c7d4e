package retort.cli.scenario.equilibrium;

import java.util.List;
import java.util.Map;
import retort.cli.input.Node;
import retort.cli.input.shape.Check;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Quantity;
import retort.cli.input.units.Unit;
import retort.cli.input.units.Units;
import retort.cli.view.Numbers;
import retort.equilibrium.mixture.Hold;
import retort.equilibrium.mixture.Reactant;
import retort.equilibrium.mixture.Substance;
import retort.equilibrium.thermo.Formula;

/** Reads a feed: each reactant's substance, amount and temperature. */
record FeedReader(
        DataSource source, Units units, Hold hold, double temperature, Node temperatureField, List<String> warnings) {
    private static final int MOST_REACTANTS = 200;
    private static final double FEWEST_MOLES = 1e-100;
    private static final double MOST_MOLES = 1e100;
    private static final Shape MOLES_OR_MASS = Shape.quantity().nonNegative();

    private static final Field AMOUNT = Field.required("amount", MOLES_OR_MASS, "In moles, or a mass with its unit.");
    private static final Field TEMPERATURE = Field.optional(
            "temperature",
            MixtureReader.TEMPERATURE_SHAPE,
            "At which it enters. The default is the scenario's `temperature`.");
    private static final Field SPECIES = Field.optional(
            "species",
            Shape.text(),
            "Its name in the data, if the key is another, as when one species enters at two temperatures.");
    private static final Field FORMULA = Field.optional(
            "formula",
            Shape.text(),
            "For a reactant that is not in the data: its formula, such as `C12H26`, `CH1.95` or `CuSO4*5H2O`, in at most 200 characters.");
    private static final Field ENTHALPY = Field.optional(
            "enthalpy",
            Shape.quantity(),
            "Its enthalpy as it enters, with that of formation, in J/mol or with a unit per mole or per mass. It replaces the data's.");
    private static final Field PHASE = Field.optional(
            "phase",
            Shape.choice("condensed", "gas"),
            "With `formula`: whether it is a gas, which takes up volume. The default is `condensed`.");

    static final Field FEED = Field.optional(
            "feed",
            Shape.mapOf(Shape.either(
                            MOLES_OR_MASS, Shape.object(AMOUNT, TEMPERATURE, SPECIES, FORMULA, ENTHALPY, PHASE)))
                    .sized(1, MOST_REACTANTS),
            "The reactants by name, each in moles (0, or from 1e-100 to 1e100), as a mass such as `\"2 kg\"`, or as an object that says more.");

    List<Reactant> read(Node feed) {
        List<Reactant> reactants =
                Check.each(feed.fields().entrySet(), entry -> reactant(entry.getKey(), entry.getValue()));
        for (Reactant reactant : reactants) {
            if (reactant.moles() > 0) {
                return reactants;
            }
        }
        throw feed.error("must have a reactant with an amount greater than 0");
    }

    private Reactant reactant(String name, Node node) {
        boolean plain = !node.is(Node.Type.OBJECT);
        Substance substance = plain ? source.substance(name, node.location().key()) : substance(name, node);
        Node own = plain ? null : TEMPERATURE.find(node);
        Reactant reactant = new Reactant(
                substance,
                moles(plain ? node : AMOUNT.in(node), substance),
                own == null ? temperature : MixtureReader.temperature(own, units));
        if (reactant.moles() > 0 && !hold.holdsTemperature()) {
            requireEnergies(reactant, node, own == null ? temperatureField : own);
        }
        if (own != null && hold.holdsTemperature() && (hold == Hold.TP || substance.isCondensed())) {
            warnings.add("The temperature of " + name + " in the feed has no effect, since " + hold
                    + " holds the scenario's temperature.");
        }
        return reactant;
    }

    private Substance substance(String name, Node node) {
        Node formula = FORMULA.find(node);
        Node species = SPECIES.find(node);
        if (formula != null && species != null) {
            throw species.error("does not go with \"formula\"; give one of the two");
        }
        if (formula == null && PHASE.isIn(node)) {
            throw PHASE.in(node).error("goes only with \"formula\"; a species of the data has its own phase");
        }
        Substance substance;
        if (formula != null) {
            substance = Substance.reactant(
                    name, atoms(formula), !PHASE.text(node, "").equals("gas"), Double.NaN);
        } else {
            substance = species == null
                    ? source.substance(name, node.location().key())
                    : source.substance(species.text(), species.location());
        }
        return ENTHALPY.isIn(node)
                ? Substance.reactant(
                        name, substance.formula(), substance.isCondensed(), enthalpy(ENTHALPY.in(node), substance))
                : substance;
    }

    private static Map<String, Double> atoms(Node formula) {
        try {
            return Formula.parse(formula.text());
        } catch (IllegalArgumentException e) {
            throw formula.error(formula.describe() + " is not a formula: " + e.getMessage());
        }
    }

    private double moles(Node amount, Substance substance) {
        double moles = hasUnitLike("kg", amount)
                ? units.convert(amount, Dimension.MASS) / molarMass(substance, amount)
                : units.convert(amount, Dimension.MOLES);
        if (moles != 0 && !(FEWEST_MOLES <= moles && moles <= MOST_MOLES)) {
            throw amount.error("must be 0, or from 1e-100 to 1e100 mol, but is " + amount.describe());
        }
        return moles;
    }

    private double enthalpy(Node enthalpy, Substance substance) {
        Quantity quantity = Quantity.of(enthalpy);
        double perMole = hasUnitLike("J/kg", enthalpy)
                ? Unit.parse(quantity.unitText(), enthalpy.location()).toSi(quantity.value())
                        * molarMass(substance, enthalpy)
                : units.convert(enthalpy, Dimension.MOLAR_ENERGY);
        if (!(Math.abs(perMole) <= 1e15)) {
            throw enthalpy.error("must be within ±1e15 J/mol, but is " + enthalpy.describe());
        }
        return perMole;
    }

    private static boolean hasUnitLike(String unit, Node field) {
        Quantity quantity = Quantity.of(field);
        return !quantity.isBare()
                && Unit.parse(quantity.unitText(), field.location()).isLike(Unit.parse(unit, field.location()));
    }

    private static double molarMass(Substance substance, Node field) {
        if (Double.isNaN(substance.molarMass())) {
            throw field.error("must be by the mole, since " + substance + " has an element of unknown weight");
        }
        return substance.molarMass();
    }

    private void requireEnergies(Reactant reactant, Node node, Node itsTemperature) {
        Substance substance = reactant.substance();
        if (substance.hasFits() && !substance.covers(reactant.temperature())) {
            throw itsTemperature.error(Numbers.brief(reactant.temperature(), 7)
                    + " K is outside the range of the feed's " + substance + ", " + MixtureScenario.range(substance)
                    + ", and " + hold + " needs its " + (hold.holdsEntropy() ? "entropy" : "enthalpy"));
        }
        if (!substance.hasFits() && hold.holdsEntropy()) {
            throw node.error(hold + " needs the entropy of the feed, which is not known for " + substance);
        }
        if (Double.isNaN(substance.enthalpy(reactant.temperature()))) {
            throw node.error(
                    "the field \"enthalpy\" is missing, which " + hold + " needs for a reactant given by its formula");
        }
    }
}
