package retort.equilibrium.thermo;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers the species of one file, with what is doubtful about any of them. */
final class Collector {
    private static final int MOST_SPECIES = 50_000;
    static final int MOST_RANGES = 50;
    private static final int MOST_REMARKS = 5;

    /** Of g°/RT where two fits meet. Published fits keep well within this, and a mistyped coefficient seldom does. */
    private static final double LARGEST_STEP = 0.05;

    private final Map<String, Substance> byName = new LinkedHashMap<>();
    private final Map<String, String> doubts = new HashMap<>();

    private final Set<String> remarks = new LinkedHashSet<>();

    /** Adds a record. One that continues an earlier record of its name to higher temperatures joins it. */
    void add(Substance species, int line) {
        String name = species.name();
        Substance earlier = byName.get(name);
        if (earlier != null && !continues(earlier, species)) {
            doubts.put(name, name + " is defined again on line " + line + "; the first definition is used.");
            return;
        }
        List<Polynomial> fits = new ArrayList<>(earlier == null ? List.of() : earlier.fits());
        fits.addAll(species.fits());
        if (fits.size() > MOST_RANGES) {
            throw new ThermoFormatException(
                    line, 0, name + " has more than the limit of " + MOST_RANGES + " temperature ranges");
        }
        byName.put(name, earlier == null ? species : new Substance(earlier.identity(), fits, Double.NaN));
        if (byName.size() > MOST_SPECIES) {
            throw new ThermoFormatException(
                    line, 0, "the file has more than the limit of " + MOST_SPECIES + " species");
        }
        for (int i = 1; i < fits.size(); i++) {
            double t = fits.get(i).low();
            if (fits.get(i - 1).high() == t
                    && Math.abs(gibbs(fits.get(i), t) - gibbs(fits.get(i - 1), t)) > LARGEST_STEP) {
                doubts.put(
                        name,
                        "The fits of " + name + " (line " + line + ") do not meet at " + t
                                + " K; check its coefficients.");
            }
        }
    }

    private static boolean continues(Substance earlier, Substance later) {
        return earlier.isCondensed() == later.isCondensed()
                && earlier.formula().equals(later.formula())
                && later.minTemperature() >= earlier.maxTemperature();
    }

    private static double gibbs(Polynomial fit, double t) {
        return fit.enthalpy(t, Math.log(t)) - fit.entropy(t, Math.log(t));
    }

    Collection<Substance> species() {
        return byName.values();
    }

    /** Notes something about the file as a whole. */
    void remark(String sentence) {
        if (remarks.size() < MOST_REMARKS) {
            remarks.add(sentence);
        }
    }

    Set<String> remarks() {
        return remarks;
    }

    /** A sentence for each doubtful species, by its name. */
    Map<String, String> doubts() {
        return doubts;
    }
}
