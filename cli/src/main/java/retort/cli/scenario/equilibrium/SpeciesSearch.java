package retort.cli.scenario.equilibrium;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import retort.cli.input.Suggestions;
import retort.equilibrium.mixture.Substance;
import retort.equilibrium.mixture.ThermoData;
import retort.equilibrium.thermo.Formula;

/** Finds species by name, by formula, by their elements, or by a word in their source's note. */
record SpeciesSearch(ThermoData data) {
    private static final int MOST_SUGGESTIONS = 5;

    /** NASA's notes name most compounds, but not the best known. */
    private static final Map<String, String> COMMON_NAMES = Map.ofEntries(
            Map.entry("water", "H2O"),
            Map.entry("steam", "H2O"),
            Map.entry("hydrogen", "H2"),
            Map.entry("oxygen", "O2"),
            Map.entry("nitrogen", "N2"),
            Map.entry("argon", "Ar"),
            Map.entry("helium", "He"),
            Map.entry("methane", "CH4"),
            Map.entry("ethane", "C2H6"),
            Map.entry("ethylene", "C2H4"),
            Map.entry("propane", "C3H8"),
            Map.entry("methanol", "CH3OH"),
            Map.entry("ethanol", "C2H5OH"),
            Map.entry("ammonia", "NH3"),
            Map.entry("hydrazine", "N2H4"),
            Map.entry("carbon", "C"),
            Map.entry("carbon monoxide", "CO"),
            Map.entry("carbon dioxide", "CO2"));

    /**
     * What a query finds, the best first. Several element symbols find all that is made of those alone, and one symbol
     * all that contains it.
     */
    List<Substance> find(String query) {
        Set<String> elements = elements(query);
        if (elements.size() > 1) {
            return where(substance -> substance.formula().keySet().stream()
                    .allMatch(e -> elements.contains(e)
                            || (e.equals(Substance.ELECTRON)
                                    && substance.formula().size() > 1)));
        }
        Set<Substance> found = meant(query);
        if (elements.isEmpty()) {
            String lower = query.toLowerCase(Locale.ROOT);
            found.addAll(
                    where(substance -> substance.name().toLowerCase(Locale.ROOT).contains(lower)));
            found.addAll(where(substance -> lower.matches("[a-z ]{3,}")
                    && substance.note().toLowerCase(Locale.ROOT).contains(lower)));
            // NASA cuts names at 15 characters, so a word seldom survives in a liquid's: C8H18(L),n-octa.
            Set<Map<String, Double>> formulas =
                    found.stream().map(Substance::formula).collect(Collectors.toSet());
            found.addAll(where(substance -> query.matches("\\p{L}[a-z-]{4,}")
                    && substance.isCondensed()
                    && formulas.contains(substance.formula())));
        } else {
            found.addAll(where(substance -> substance.formula().keySet().containsAll(elements)));
        }
        return List.copyOf(found);
    }

    /** A few names that may be meant by one that is not known. */
    List<String> suggestions(String name) {
        List<String> names = meant(name).stream()
                .map(Substance::name)
                .limit(MOST_SUGGESTIONS)
                .toList();
        return !names.isEmpty()
                ? names
                : Suggestions.nearest(
                        name, data.all().stream().map(Substance::name).toList(), MOST_SUGGESTIONS);
    }

    /** The species that have this name in any letter case, or as a part of their name, or this formula. */
    private Set<Substance> meant(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        Set<Substance> found =
                new LinkedHashSet<>(where(substance -> substance.name().equals(name)));
        found.addAll(where(substance -> substance.name().equalsIgnoreCase(name)));
        Map<String, Double> formula = formula(COMMON_NAMES.getOrDefault(lower, name));
        found.addAll(where(substance -> substance.formula().equals(formula)));
        found.addAll(where(substance -> {
            String own = substance.name().toLowerCase(Locale.ROOT);
            return own.startsWith(lower + ",")
                    || own.endsWith("," + lower)
                    || own.endsWith("-" + lower)
                    || substance.note().toLowerCase(Locale.ROOT).startsWith(lower + ".");
        }));
        if (found.isEmpty() && name.endsWith(")") && name.indexOf('(') > 0) {
            // H2O(s) or CO2(g): the substance under another mark for its phase.
            Map<String, Double> bare = formula(name.substring(0, name.lastIndexOf('(')));
            found.addAll(where(substance -> substance.formula().equals(bare)));
        }
        return found;
    }

    private List<Substance> where(Predicate<Substance> test) {
        return data.all().stream().filter(test).toList();
    }

    private static Map<String, Double> formula(String text) {
        try {
            return Formula.parse(text);
        } catch (IllegalArgumentException notAFormula) {
            return Map.of();
        }
    }

    /** The elements that a query lists, or none if it is anything else. CO is a compound, and Co an element. */
    private static Set<String> elements(String query) {
        String[] words = query.split("[\\s,]+");
        Set<String> elements = new HashSet<>();
        for (String word : words) {
            String symbol = Formula.element(word);
            if (symbol == null || (words.length == 1 && formula(word).size() > 1)) {
                return Set.of();
            }
            elements.add(symbol);
        }
        return elements;
    }
}
