package retort.equilibrium.thermo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A collection of species with distinct names. */
public final class ThermoData {
    /** Read on first use, so that a run which needs no data pays nothing. */
    private static final class Bundled {
        static final ThermoData DATA = of(CompactFormat.readBundled());
    }

    private final List<Species> all;
    private final Map<String, Species> byName;

    private ThermoData(Map<String, Species> byName) {
        this.byName = byName;
        all = List.copyOf(byName.values());
    }

    /** The NASA Glenn coefficients (McBride, Zehe and Gordon 2002, NASA/TP-2002-211556), as of 9 September 2004. */
    public static ThermoData bundled() {
        return Bundled.DATA;
    }

    /** These species. Of two with one name, the later holds. */
    public static ThermoData of(Collection<Species> species) {
        Map<String, Species> byName = new LinkedHashMap<>(2 * species.size());
        for (Species one : species) {
            byName.put(one.name(), one);
        }
        return new ThermoData(byName);
    }

    public List<Species> all() {
        return all;
    }

    /** The species of exactly this name, or else the only one whose name differs in letter case alone. */
    public @Nullable Species find(String name) {
        Species found = byName.get(name);
        if (found != null) {
            return found;
        }
        for (Species species : all) {
            if (species.name().equalsIgnoreCase(name)) {
                if (found != null) {
                    return null;
                }
                found = species;
            }
        }
        return found;
    }

    /** The same as {@link #find}, for a name that must be there. */
    public Species get(String name) {
        Species found = find(name);
        if (found == null) {
            throw new IllegalArgumentException("no species is named " + name);
        }
        return found;
    }

    /** Every species that can form from these elements, with the charged ones and the electron if {@code ions}. */
    public List<Species> products(Set<String> elements, boolean ions) {
        Set<String> allowed = new HashSet<>(elements);
        if (ions) {
            allowed.add(Species.ELECTRON);
        }
        List<Species> products = new ArrayList<>();
        for (Species species : all) {
            if (species.isProduct()
                    && allowed.containsAll(species.identity().formula().keySet())) {
                products.add(species);
            }
        }
        return products;
    }
}
