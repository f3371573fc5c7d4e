package retort.equilibrium.thermo;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * The units in force at one place of a Cantera file, each as its size in SI.
 *
 * @param quantity of an amount of substance, which in Cantera is a kmol unless the file says otherwise
 */
record CanteraUnits(double energy, double quantity, double pressure) {
    static final CanteraUnits DEFAULT = new CanteraUnits(1, 1000, 1);

    private static final Map<String, Double> ENERGIES =
            Map.of("J", 1.0, "kJ", 1e3, "MJ", 1e6, "cal", 4.184, "kcal", 4184.0, "erg", 1e-7, "eV", 1.602176634e-19);
    private static final Map<String, Double> QUANTITIES =
            Map.of("mol", 1.0, "gmol", 1.0, "mole", 1.0, "kmol", 1e3, "kgmol", 1e3, "molec", 1 / 6.02214076e23);
    private static final Map<String, Double> PRESSURES =
            Map.of("Pa", 1.0, "kPa", 1e3, "MPa", 1e6, "bar", 1e5, "atm", 101_325.0, "dyn/cm^2", 0.1);
    private static final Map<String, Double> KELVIN = Map.of("K", 1.0);

    /** The units inside a mapping, which may have its own {@code units}. */
    CanteraUnits inside(Yaml mapping) {
        Yaml units = mapping.find("units");
        return units == null
                ? this
                : new CanteraUnits(
                        stated(units, "energy", ENERGIES, energy),
                        stated(units, "quantity", QUANTITIES, quantity),
                        stated(units, "pressure", PRESSURES, pressure));
    }

    private static double stated(Yaml units, String name, Map<String, Double> known, double inherited) {
        Yaml unit = units.find(name);
        return unit == null ? inherited : size(unit.text(), known, unit);
    }

    double temperature(Yaml value) {
        return read(value, 1, List.of(KELVIN), "K");
    }

    double pressure(Yaml value) {
        return read(value, pressure, List.of(PRESSURES), "bar");
    }

    double molarEnergy(Yaml value) {
        return read(value, energy / quantity, List.of(ENERGIES, QUANTITIES), "kJ/mol");
    }

    double molarEntropy(Yaml value) {
        return read(value, energy / quantity, List.of(ENERGIES, QUANTITIES, KELVIN), "J/mol/K");
    }

    /** Reads a number, or a number and a unit of the form a/b/c with one part from each of {@code parts}. */
    private static double read(Yaml value, double bare, List<Map<String, Double>> parts, String example) {
        String[] words = value.text().strip().split("\\s+", 2);
        double number = new Yaml(value.line(), value.column(), words[0], null, null).number();
        if (words.length == 1) {
            return number * bare;
        }
        String[] names = parts.size() == 1
                ? new String[] {words[1]}
                : words[1].replace(" ", "").split("/");
        if (names.length != parts.size()) {
            throw value.error("the unit of " + value.quoted() + " must be like " + example);
        }
        if (names.length == 3 && names[1].equals("K")) {
            Collections.swap(Arrays.asList(names), 1, 2);
        }
        number *= size(names[0], parts.get(0), value);
        for (int i = 1; i < names.length; i++) {
            number /= size(names[i], parts.get(i), value);
        }
        return number;
    }

    private static double size(String name, Map<String, Double> known, Yaml where) {
        Double size = known.get(name);
        if (size == null) {
            throw where.error(where.quoted() + " has a unit that is not one of "
                    + String.join(", ", new TreeSet<>(known.keySet())));
        }
        return size;
    }
}
