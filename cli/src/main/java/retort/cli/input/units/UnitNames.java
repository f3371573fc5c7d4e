package retort.cli.input.units;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import retort.cli.input.Suggestions;

/** The units that have names. The factors are the exact definitions in NIST Special Publication 811, appendix B. */
final class UnitNames {
    private static final double POUND = 0.45359237;
    private static final double INCH = 0.0254;
    private static final Map<String, Unit> UNITS = new HashMap<>();
    private static final Map<String, Unit> BY_LOWER_CASE = new HashMap<>();

    static {
        prefixed(Unit.SECOND, "s", "num");
        add(Unit.SECOND, "sec secs second seconds");
        add(Unit.SECOND.scaled(60), "min mins minute minutes");
        add(Unit.SECOND.scaled(3600), "h hr hrs hour hours");
        add(Unit.SECOND.scaled(86400), "d day days");
        add(Unit.SECOND.scaled(7 * 86400), "week weeks");
        add(Unit.SECOND.scaled(365.25 * 86400), "yr year years");
        prefixed(Unit.METRE, "m", "umcdk");
        add(Unit.METRE.scaled(INCH), "in");
        add(Unit.METRE.scaled(12 * INCH), "ft");
        Unit litre = Unit.CUBIC_METRE.scaled(1e-3);
        prefixed(litre, "L", "umcd");
        prefixed(litre, "l", "umcd");
        add(litre, "litre litres liter liters");
        add(litre.scaled(1e-3), "cc");
        Unit gallon = Unit.CUBIC_METRE.scaled(231 * INCH * INCH * INCH);
        add(gallon, "gal");
        add(gallon.scaled(42), "bbl");
        add(gallon.per(Unit.SECOND.scaled(60)), "gpm");
        prefixed(Unit.KILOGRAM.scaled(1e-3), "g", "numk");
        add(Unit.KILOGRAM.scaled(1e3), "t tonne");
        add(Unit.KILOGRAM.scaled(POUND), "lb lbm");
        prefixed(Unit.MOLE, "mol", "pnumk");
        add(Unit.MOLE, "mole moles gmol");
        add(Unit.MOLE.scaled(1e3), "kgmol");
        add(Unit.MOLE.scaled(1e3 * POUND), "lbmol");
        prefixed(Unit.MOLE.per(litre), "M", "pnum");
        add(Unit.KELVIN, "K kelvin");
        add(Unit.KELVIN.withZeroAt(273.15), "degC °C C celsius");
        add(Unit.KELVIN.scaled(5.0 / 9).withZeroAt(459.67 * 5 / 9), "degF °F F fahrenheit");
        add(Unit.KELVIN.scaled(5.0 / 9), "degR °R");
        prefixed(Unit.JOULE, "J", "kM");
        prefixed(Unit.JOULE.scaled(4.184), "cal", "k");
        add(Unit.JOULE.scaled(1055.05585262), "Btu");
        prefixed(Unit.JOULE.per(Unit.SECOND), "W", "kM");
        prefixed(Unit.PASCAL, "Pa", "hkMG");
        prefixed(Unit.PASCAL.scaled(1e5), "bar", "mk");
        add(Unit.PASCAL.scaled(1e5), "bara");
        add(Unit.PASCAL.scaled(101325), "atm");
        add(Unit.PASCAL.scaled(101325.0 / 760), "Torr");
        add(Unit.PASCAL.scaled(133.322387415), "mmHg");
        add(Unit.PASCAL.scaled(POUND * 9.80665 / (INCH * INCH)), "psi psia");
        add(Unit.ONE.per(Unit.SECOND), "Hz");
    }

    private UnitNames() {}

    /** The unit of this name. Other letter case will do except where it changes the meaning, as in mM and mm. */
    static @Nullable Unit find(String name) {
        Unit unit = UNITS.get(name);
        return unit != null ? unit : BY_LOWER_CASE.get(name.toLowerCase(Locale.ROOT));
    }

    /** The end of the message for a name that is not known. */
    static String advice(String name) {
        // The nearest known names, bar and psi, would be wrong by an atmosphere.
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "barg", "psig", "kpag", "mpag" -> "; add the air's pressure to a gauge pressure, and give the sum";
            case "ppm", "ppb" -> "; give an amount or a mass per volume, such as mg/L";
            default -> Suggestions.hint(name, new TreeSet<>(UNITS.keySet()));
        };
    }

    private static void add(Unit unit, String names) {
        for (String name : names.split(" ")) {
            UNITS.put(name, unit);
            BY_LOWER_CASE.put(name.toLowerCase(Locale.ROOT), unit);
        }
    }

    /** Adds a unit under its name, and with each of the prefixes. A name with m or M in front keeps its letter case. */
    private static void prefixed(Unit unit, String name, String prefixes) {
        double[] factors = {1e-12, 1e-9, 1e-6, 1e-3, 1e-2, 1e-1, 1e2, 1e3, 1e6, 1e9};
        add(unit, name);
        for (char prefix : prefixes.toCharArray()) {
            Unit scaled = unit.scaled(factors["pnumcdhkMG".indexOf(prefix)]);
            if (prefix == 'm' || prefix == 'M' || name.equalsIgnoreCase("m")) {
                UNITS.put(prefix + name, scaled);
            } else {
                add(scaled, prefix + name);
            }
        }
    }
}
