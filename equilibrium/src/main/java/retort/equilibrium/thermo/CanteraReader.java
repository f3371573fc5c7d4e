package retort.equilibrium.thermo;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the species of a Cantera YAML file. Its phases serve only to tell gases from condensed species. */
final class CanteraReader {
    private static final int MOST_PHASES = 2000;
    private static final Set<String> REAL_GASES = Set.of("Redlich-Kwong", "Peng-Robinson");
    private static final Set<String> GASES = Set.of("ideal-gas", "plasma", "Redlich-Kwong", "Peng-Robinson");
    private static final String PURE = "fixed-stoichiometry";

    /** How NASA's names mark a condensed form. */
    private static final Pattern CONDENSED_NAME =
            Pattern.compile(".\\((?!g\\)|gas\\))(L?[a-z][a-zA-Z]{0,5}|[SL]|I{1,3}|IV|V)'?\\)(,|$)");

    /** The model of the phase that names a species, by "section/name", or by the section alone if it takes them all. */
    private final Map<String, String> models = new HashMap<>();

    private final double standardPressure;
    private final Collector found;

    private CanteraReader(double standardPressure, Collector found) {
        this.standardPressure = standardPressure;
        this.found = found;
    }

    static void read(String text, double standardPressure, Collector found) {
        Yaml root = YamlParser.parse(text, section -> !section.endsWith("reactions"));
        CanteraReader reader = new CanteraReader(standardPressure, found);
        if (root.list() != null) {
            reader.section("species", root, CanteraUnits.DEFAULT);
            return;
        }
        Yaml phases = root.find("phases");
        if (phases != null) {
            if (phases.items().size() > MOST_PHASES) {
                throw phases.error("there are more than the limit of " + MOST_PHASES + " phases");
            }
            phases.items().forEach(reader::phase);
        }
        CanteraUnits units = CanteraUnits.DEFAULT.inside(root);
        root.fields().forEach((name, section) -> {
            if (name.equals("species") || holdsSpecies(section)) {
                reader.section(name, section, units);
            }
        });
    }

    /** A list of species may have any name, and its first item may give the units of the rest. */
    private static boolean holdsSpecies(Yaml section) {
        List<Yaml> items = section.list();
        return items != null && items.stream().limit(2).anyMatch(item -> item.find("composition") != null);
    }

    /** Notes which species a phase takes. */
    private void phase(Yaml phase) {
        String model = phase.get("thermo").text();
        Yaml listed = phase.find("species");
        if (listed == null || listed.isScalar()) {
            assign("species", model);
            return;
        }
        for (Yaml item : listed.items()) {
            if (item.isScalar()) {
                assign("species/" + item.text(), model);
                continue;
            }
            item.fields().forEach((section, names) -> {
                if (section.contains("/")) {
                    found.remark("The species that line " + item.line() + " takes from " + section
                            + " are left out; other files are not read.");
                } else if (names.isScalar()) {
                    assign(section, model);
                } else {
                    names.items().forEach(name -> assign(section + "/" + name.text(), model));
                }
            });
        }
    }

    /** A file may put one species in several phases, of which an ideal gas suits best. */
    private void assign(String key, String model) {
        models.merge(key, model, (earlier, later) -> later.equals("ideal-gas") ? later : earlier);
    }

    private void section(String section, Yaml list, CanteraUnits outer) {
        CanteraUnits units = outer;
        for (Yaml species : list.items()) {
            if (species.fields().keySet().equals(Set.of("units"))) {
                units = units.inside(species);
                continue;
            }
            String name = species.get("name").text();
            String model = models.getOrDefault(section + "/" + name, models.getOrDefault(section, ""));
            if (!model.isEmpty() && !model.equals(PURE) && !GASES.contains(model)) {
                found.remark("The species of the " + model
                        + " phase are left out; only gases and pure condensed phases are read.");
                continue;
            }
            try {
                found.add(
                        record(name, species, isCondensed(name, species, model), units.inside(species)),
                        species.line());
            } catch (IllegalArgumentException e) {
                throw species.error(name + ": " + e.getMessage());
            }
        }
    }

    private boolean isCondensed(String name, Yaml species, String model) {
        if (REAL_GASES.contains(model)) {
            found.remark("The " + model + " phase is taken as an ideal gas.");
        }
        if (!model.isEmpty()) {
            return model.equals(PURE);
        }
        Yaml state = species.find("equation-of-state");
        if (state != null) {
            Yaml first = state.list() == null || state.items().isEmpty()
                    ? state
                    : state.items().get(0);
            return !GASES.contains(first.get("model").text());
        }
        boolean byName = species.find("transport") == null
                && CONDENSED_NAME.matcher(name).find();
        if (byName) {
            found.remark(
                    "Species that are in no phase of the file are taken as condensed if their names end like (cr), (s) or (L).");
        }
        return byName;
    }

    private SpeciesRecord record(String name, Yaml species, boolean condensed, CanteraUnits outer) {
        Map<String, Double> formula = new LinkedHashMap<>();
        species.get("composition").fields().forEach((symbol, atoms) -> Elements.add(formula, symbol, atoms.number()));
        Yaml charge = species.find("charge");
        if (charge != null && !formula.containsKey(Constants.ELECTRON)) {
            Elements.add(formula, Constants.ELECTRON, -charge.number());
        }
        Yaml thermo = species.get("thermo");
        for (String field : thermo.fields().keySet()) {
            // A misspelled h0 or reference-pressure would otherwise take its default in silence.
            if (!CanteraFits.FIELDS.contains(field)) {
                found.doubt(
                        name,
                        "The field \"" + field + "\" of " + name + " (line "
                                + thermo.get(field).line()
                                + ") is not one of Cantera's thermodynamic fields, and has no effect.");
            }
        }
        CanteraUnits units = outer.inside(thermo);
        Yaml stated = thermo.find("reference-pressure");
        double pressure = stated == null ? standardPressure : units.pressure(stated);
        if (stated != null && !(pressure > 0)) {
            throw stated.error("the reference pressure must be greater than 0");
        }
        List<Polynomial> fits = CanteraFits.read(thermo, units).stream()
                .map(fit -> condensed ? fit : fit.convertedFrom(pressure))
                .toList();
        return SpeciesRecord.product(name, formula, condensed, fits);
    }
}
