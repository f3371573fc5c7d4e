package retort.equilibrium.mixture;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import retort.equilibrium.ThermoFormatException;
import retort.equilibrium.thermo.CompactFormat;
import retort.equilibrium.thermo.SpeciesRecord;
import retort.equilibrium.thermo.ThermoFile;

/** Substances with distinct names: the bundled NASA Glenn data, or those of a file. Threads can share them. */
public final class ThermoData {
    /** Read on first use, so that a run which needs no data pays nothing. */
    private static final class Bundled {
        static final ThermoData DATA = new ThermoData(substances(CompactFormat.readBundled()), List.of(), List.of());
    }

    private static final int MOST_WARNINGS = 10;

    private final List<Substance> all;
    private final Map<String, Substance> byName;
    private final List<String> remarks;
    private final List<Doubt> doubts;

    private ThermoData(List<Substance> substances, List<String> remarks, List<Doubt> doubts) {
        byName = new HashMap<>(2 * substances.size());
        for (Substance substance : substances) {
            byName.put(substance.name(), substance);
        }
        all = List.copyOf(substances);
        this.remarks = remarks;
        this.doubts = doubts;
    }

    /** The NASA Glenn coefficients (McBride, Zehe and Gordon 2002, NASA/TP-2002-211556), as of 9 September 2004. */
    public static ThermoData bundled() {
        return Bundled.DATA;
    }

    /**
     * Reads the text of a file, and converts its entropies to 1 bar. The format is known from the text: NASA's {@code
     * thermo.inp} (at 1 bar), CHEMKIN's seven coefficients (at 1 atm), or Cantera's YAML (at each species' {@code
     * reference-pressure}, or else 1 atm).
     *
     * @throws ThermoFormatException if the text is in none of the formats, or breaks the rules of its own
     */
    public static ThermoData parse(String text) {
        return of(ThermoFile.parse(text, OptionalDouble.empty()));
    }

    /** The same as {@link #parse(String)}, for a file whose standard pressure, in Pa, is not its format's usual one. */
    public static ThermoData parse(String text, double standardPressure) {
        return of(ThermoFile.parse(
                text, OptionalDouble.of(MixtureProblem.positive("standard pressure", standardPressure))));
    }

    private static ThermoData of(ThermoFile file) {
        List<Substance> substances = substances(file.species());
        List<Doubt> doubts = new ArrayList<>();
        for (Substance substance : substances) {
            String doubt = file.doubts().get(substance.name());
            if (doubt != null) {
                doubts.add(new Doubt(substance, substance, doubt));
            }
        }
        return new ThermoData(substances, file.remarks(), doubts);
    }

    private static List<Substance> substances(List<SpeciesRecord> records) {
        List<Substance> substances = new ArrayList<>(records.size());
        for (SpeciesRecord record : records) {
            substances.add(new Substance(record));
        }
        return substances;
    }

    /**
     * These data with some others added. An added substance replaces one of the same name, and one of the same formula
     * whose name differs in letter case alone: a file's AR must replace NASA's Ar, or argon would mix with itself.
     */
    public ThermoData with(ThermoData added) {
        Map<String, Substance> byCapitals = new HashMap<>();
        for (Substance substance : added.all) {
            byCapitals.put(substance.name().toUpperCase(Locale.ROOT), substance);
        }
        List<Substance> both = new ArrayList<>();
        for (Substance substance : all) {
            Substance twin = byCapitals.get(substance.name().toUpperCase(Locale.ROOT));
            boolean replaced = added.byName.containsKey(substance.name())
                    || (twin != null && twin.formula().equals(substance.formula()));
            if (!replaced) {
                both.add(substance);
            }
        }
        List<Doubt> allDoubts = new ArrayList<>(doubts);
        allDoubts.addAll(added.doubts);
        allDoubts.addAll(Doubt.ofTwins(both, added.all));
        List<String> allRemarks = new ArrayList<>(remarks);
        allRemarks.addAll(added.remarks);
        both.addAll(added.all);

        return new ThermoData(both, allRemarks, allDoubts);
    }

    /** Sentences on what a file has that was left out, and on what is doubtful about any of these substances. */
    public List<String> warnings(Collection<Substance> used) {
        Set<String> warnings = new LinkedHashSet<>(remarks);
        if (!doubts.isEmpty()) {
            Set<Substance> inUse = new HashSet<>(used);
            for (Doubt doubt : doubts) {
                if (inUse.contains(doubt.substance())
                        && inUse.contains(doubt.other())
                        && warnings.size() < MOST_WARNINGS) {
                    warnings.add(doubt.sentence());
                }
            }
        }

        return List.copyOf(warnings);
    }

    /** Every substance, in the order of the source. */
    public List<Substance> all() {
        return all;
    }

    /** The species of exactly this name, or else the only one whose name differs in letter case alone, or else null. */
    public @Nullable Substance find(String name) {
        Substance found = byName.get(name);
        if (found != null) {
            return found;
        }
        for (Substance species : all) {
            if (species.name().equalsIgnoreCase(name)) {
                if (found != null) {
                    return null;
                }
                found = species;
            }
        }
        return found;
    }

    /**
     * The same as {@link #find}, for a name that must be there.
     *
     * @throws IllegalArgumentException if it is not
     */
    public Substance get(String name) {
        Substance found = find(name);
        if (found == null) {
            throw new IllegalArgumentException("no species is named " + name);
        }
        return found;
    }

    /** Every species that can form from these elements, with the charged ones and the electron if {@code ions}. */
    public List<Substance> products(Set<String> elements, boolean ions) {
        Set<String> allowed = new HashSet<>(elements);
        if (ions) {
            allowed.add(Substance.ELECTRON);
        }
        List<Substance> products = new ArrayList<>();
        for (Substance species : all) {
            if (species.isProduct() && species.consistsOf(allowed)) {
                products.add(species);
            }
        }
        return products;
    }
}
