package retort.equilibrium.thermo;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import retort.equilibrium.ThermoFormatException;

/** Gathers the species of one file, with what is doubtful about any of them. */
final class Collector {
    private static final int MOST_SPECIES = 50_000;
    static final int MOST_RANGES = 50;
    private static final int LONGEST_NAME = 200;
    private static final int MOST_REMARKS = 5;

    /** Of g°/RT where two fits meet. Published fits keep well within this, and a mistyped coefficient seldom does. */
    private static final double LARGEST_STEP = 0.05;

    private final Map<String, SpeciesRecord> byName = new LinkedHashMap<>();
    private final Map<String, String> doubts = new HashMap<>();

    private final Set<String> remarks = new LinkedHashSet<>();

    /** Adds a record. One that continues an earlier record of its name to higher temperatures joins it. */
    void add(SpeciesRecord record, int line) {
        String name = record.name();
        if (name.length() > LONGEST_NAME) {
            throw new ThermoFormatException(
                    line, 0, "the name is longer than the limit of " + LONGEST_NAME + " characters");
        }
        SpeciesRecord earlier = byName.get(name);
        if (earlier != null && !earlier.isContinuedBy(record)) {
            doubt(name, name + " is defined again on line " + line + "; the first definition is used.");
            return;
        }
        SpeciesRecord whole = earlier == null ? record : earlier.joinedWith(record);
        byName.put(name, whole);
        if (whole.fits().size() > MOST_RANGES) {
            throw new ThermoFormatException(
                    line, 0, name + " has more than the limit of " + MOST_RANGES + " temperature ranges");
        }
        if (byName.size() > MOST_SPECIES) {
            throw new ThermoFormatException(
                    line, 0, "the file has more than the limit of " + MOST_SPECIES + " species");
        }
        doubtFitsThatDoNotMeet(whole, line);
    }

    private void doubtFitsThatDoNotMeet(SpeciesRecord species, int line) {
        List<Polynomial> fits = species.fits();
        for (int i = 1; i < fits.size(); i++) {
            double t = fits.get(i).low();
            if (fits.get(i - 1).high() == t
                    && Math.abs(gibbs(fits.get(i), t) - gibbs(fits.get(i - 1), t)) > LARGEST_STEP) {
                doubt(
                        species.name(),
                        "The fits of " + species.name() + " (line " + line + ") do not meet at " + t
                                + " K; check its coefficients.");
            }
        }
    }

    private static double gibbs(Polynomial fit, double t) {
        return fit.enthalpy(t, Math.log(t)) - fit.entropy(t, Math.log(t));
    }

    /** Notes something about one species, of which the user hears only if it is used. */
    void doubt(String name, String sentence) {
        doubts.putIfAbsent(name, sentence);
    }

    /** Notes something about the file as a whole. */
    void remark(String sentence) {
        if (remarks.size() < MOST_REMARKS) {
            remarks.add(sentence);
        }
    }

    /** What has been gathered, which must be at least one species. */
    ThermoFile file() {
        if (byName.isEmpty()) {
            throw new ThermoFormatException(
                    0, 0, ("the file defines no species that can be used. " + String.join(" ", remarks)).strip());
        }
        return new ThermoFile(List.copyOf(byName.values()), List.copyOf(remarks), Map.copyOf(doubts));
    }
}
