package retort.cli.input.units;

import org.jspecify.annotations.Nullable;
import retort.cli.input.Node;

/**
 * The units that one scenario works in: those that its {@code units} field states, and SI for the others. Readers
 * convert every quantity here, which is how a mix of bare and unit-carrying numbers is noticed and refused.
 */
public final class Units {
    private static final Unit MOLAR = Unit.MOLE.per(Unit.CUBIC_METRE);
    private static final Unit BY_MASS = Unit.KILOGRAM.per(Unit.CUBIC_METRE);

    /** One of the three things whose unit a scenario chooses, and the fields that were seen to depend on it. */
    private static final class Base {
        final Unit unit;
        final String label;
        final boolean stated;

        @Nullable
        Node bare;

        @Nullable
        Node carrying;

        Base(@Nullable Node field, Unit si, String siLabel) {
            stated = field != null;
            unit = field == null ? si : Unit.parse(field.text(), field.location());
            label = field == null ? siLabel : field.text();
        }

        void note(double exponent, Node field, boolean isBare) {
            if (exponent != 0 && !stated) {
                bare = bare == null && isBare ? field : bare;
                carrying = carrying == null && !isBare ? field : carrying;
            }
        }

        String shown() {
            return stated || carrying != null ? label : "";
        }
    }

    private final Base time;
    private final Base concentration;
    private final Base volume;

    /** Each argument is the text field that states the unit, if the scenario has one. */
    public Units(@Nullable Node timeUnit, @Nullable Node concentrationUnit, @Nullable Node volumeUnit) {
        time = new Base(timeUnit, Unit.SECOND, "s");
        concentration = new Base(concentrationUnit, MOLAR, "mol/m^3");
        volume = new Base(volumeUnit, Unit.CUBIC_METRE, "m^3");
        requireUnit(timeUnit, time.unit.isLike(Unit.SECOND), "time, such as \"min\"");
        requireUnit(
                concentrationUnit,
                concentration.unit.isLike(MOLAR) || concentration.unit.isLike(BY_MASS),
                "concentration, such as \"mol/L\" or \"g/L\"");
        requireUnit(volumeUnit, volume.unit.isLike(Unit.CUBIC_METRE), "volume, such as \"L\"");
    }

    private static void requireUnit(@Nullable Node field, boolean right, String words) {
        if (field != null && !right) {
            throw field.error("must be a unit of " + words + ", but is " + field.describe());
        }
    }

    /** The value of {@code field} in the scenario's units. */
    public double convert(Node field, Dimension dimension) {
        Quantity quantity = Quantity.of(field);
        if (quantity.value() != 0) { // Zero is zero in any unit.
            note(field, quantity.isBare(), dimension.time, dimension.concentration, dimension.volume);
        }
        if (quantity.isBare()) {
            return quantity.value();
        }
        Unit given = Unit.parse(quantity.unitText(), field.location());
        Unit wanted = unitOf(dimension);
        if (!given.isLike(wanted)) {
            throw field.error(wrongDimension(field, given, dimension));
        }
        return finite(field, given.toSi(quantity.value()) / wanted.factor());
    }

    /**
     * The value of a field that may measure anything, such as a parameter of a rate formula. Its unit is taken as a
     * product of powers of time, concentration, volume, kelvin and energy per mole, of which the last two stay in SI.
     */
    public double convertAny(Node field) {
        Quantity quantity = Quantity.of(field);
        if (quantity.isBare()) {
            return quantity.value();
        }
        Unit given = Unit.parse(quantity.unitText(), field.location());
        boolean molar = concentration.unit.isLike(MOLAR);
        double ofEnergy = molar ? given.exponentOf(Unit.KILOGRAM) : -given.exponentOf(Unit.MOLE);
        double ofConcentration =
                molar ? given.exponentOf(Unit.MOLE) + ofEnergy : given.exponentOf(Unit.KILOGRAM) - ofEnergy;
        double ofVolume = (given.exponentOf(Unit.METRE) - 2 * ofEnergy) / 3 + ofConcentration;
        double ofTime = given.exponentOf(Unit.SECOND) + 2 * ofEnergy;
        Unit wanted = time.unit
                .pow(ofTime)
                .times(concentration.unit.pow(ofConcentration))
                .times(volume.unit.pow(Math.rint(ofVolume)))
                .times(Unit.JOULE.per(Unit.MOLE).pow(ofEnergy))
                .times(Unit.KELVIN.pow(given.exponentOf(Unit.KELVIN)));
        if (!given.isLike(wanted) || (ofEnergy != 0 && Math.rint(ofVolume) != 0)) {
            throw field.error("the unit of " + field.describe() + " is not made of time, concentration ("
                    + concentration.label + "), temperature and energy per mole, so it cannot be converted");
        }
        note(field, false, ofTime, ofConcentration, Math.rint(ofVolume));
        return finite(field, given.toSi(quantity.value()) / wanted.factor());
    }

    /** The value of a field of any dimension, in the units that results are in. */
    public double asResult(Node field) {
        Quantity quantity = Quantity.of(field);
        Unit unit = quantity.isBare() ? Unit.ONE : Unit.parse(quantity.unitText(), field.location());
        // A pressure is in Pa, though by its dimension it could be a concentration times an energy per mole.
        boolean inSi = unit.isLike(Unit.PASCAL) || unit.isLike(Unit.MOLE) || unit.isLike(Unit.KILOGRAM);
        return inSi ? unit.toSi(quantity.value()) : convertAny(field);
    }

    /** Records a bare number whose dimension is not known, such as a parameter, as one that depends on the units. */
    public void noteBare(Node field) {
        note(field, true, 1, 1, 0);
    }

    /** Whether the scenario states its unit of time. */
    public boolean statesTime() {
        return time.stated;
    }

    /** How many seconds the scenario's unit of time is. */
    public double secondsPerTime() {
        return time.unit.factor();
    }

    /** The unit of time of the results, or "" if all were bare numbers. Ask once everything is read. */
    public String time() {
        return time.shown();
    }

    /** The unit of concentration of the results, or "". */
    public String concentration() {
        return concentration.shown();
    }

    /** The unit of volume of the results, or "". */
    public String volume() {
        return volume.shown();
    }

    private Unit unitOf(Dimension dimension) {
        return dimension
                .rest
                .times(time.unit.pow(dimension.time))
                .times(concentration.unit.pow(dimension.concentration))
                .times(volume.unit.pow(dimension.volume))
                .times((concentration.unit.isLike(MOLAR) ? Unit.MOLE : Unit.KILOGRAM).pow(dimension.amount));
    }

    private String wrongDimension(Node field, Unit given, Dimension dimension) {
        String message =
                "must be " + dimension.words + ", but the unit of " + field.describe() + " has the wrong dimension";
        double substance = dimension.concentration + dimension.amount;
        Unit swap = Unit.KILOGRAM.per(Unit.MOLE).pow(concentration.unit.isLike(MOLAR) ? substance : -substance);
        if (substance != 0 && given.isLike(unitOf(dimension).times(swap))) {
            return message + ": concentrations here are in " + concentration.label
                    + ", and mass is not converted to moles or back; \"units\": {\"concentration\": ...} chooses one";
        }
        return dimension.example.isEmpty() ? message : message + "; \"" + dimension.example + "\" would do";
    }

    private static double finite(Node field, double value) {
        if (!Double.isFinite(value)) {
            throw field.error("is too large once converted to the scenario's units");
        }
        return value;
    }

    private void note(Node field, boolean bare, double ofTime, double ofConcentration, double ofVolume) {
        time.note(ofTime, field, bare);
        concentration.note(ofConcentration, field, bare);
        volume.note(ofVolume, field, bare);
        refuseMix(time.bare, time.carrying, "\"time\": \"min\"");
        refuseMix(concentration.bare, concentration.carrying, "\"concentration\": \"mol/L\"");
        refuseMix(volume.bare, volume.carrying, "\"volume\": \"L\"");
        if (!time.stated && !concentration.stated) {
            String both = "\"time\": \"min\", \"concentration\": \"mol/L\"";
            refuseMix(time.bare, concentration.carrying, both);
            refuseMix(concentration.bare, time.carrying, both);
        }
    }

    private static void refuseMix(@Nullable Node bare, @Nullable Node carrying, String remedy) {
        if (bare != null && carrying != null) {
            String path = carrying.location().path().toString();
            throw bare.error("is a bare number, while " + (path.isEmpty() ? "a cell of a data file" : path) + " is "
                    + carrying.describe()
                    + ". Give it a unit too, or say what bare numbers are in, for example \"units\": {" + remedy
                    + "}");
        }
    }
}
