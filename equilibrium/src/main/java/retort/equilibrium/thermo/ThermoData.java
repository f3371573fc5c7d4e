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

    private final List<Substance> all;
    private final Map<String, Substance> byName;

    private ThermoData(Map<String, Substance> byName) {
        this.byName = byName;
        all = List.copyOf(byName.values());
    }

    /** The NASA Glenn coefficients (McBride, Zehe and Gordon 2002, NASA/TP-2002-211556), as of 9 September 2004. */
    public static ThermoData bundled() {
        return Bundled.DATA;
    }

    /** These species. Of two with one name, the later holds. */
    public static ThermoData of(Collection<Substance> species) {
        Map<String, Substance> byName = new LinkedHashMap<>(2 * species.size());
        for (Substance one : species) {
            byName.put(one.name(), one);
        }
        return new ThermoData(byName);
    }

    public List<Substance> all() {
        return all;
    }

    /** The species of exactly this name, or else the only one whose name differs in letter case alone. */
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

    /** The same as {@link #find}, for a name that must be there. */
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
            if (species.isProduct()
                    && allowed.containsAll(species.identity().formula().keySet())) {
                products.add(species);
            }
        }
        return products;
    }
}
