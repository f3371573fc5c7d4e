package retort.cli.scenario.reactor;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Suggestions;

/** Checks the names by which one part of a scenario refers to the species of another. */
final class Species {
    private static final int MOST_LISTED = 24;

    private static final Pattern UNSEEN = Pattern.compile("[\\p{M}\\s_^]");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");

    private Species() {}

    /** Refuses a name that is none of the species. */
    static void require(String name, Location where, Collection<String> species, String advice) {
        if (!species.contains(name)) {
            throw new InputException(where, name + " is in no feed and no equation" + advice + hint(name, species));
        }
    }

    /** Short names are all one slip of the keys apart, so a few species are better listed than guessed among. */
    private static String hint(String name, Collection<String> species) {
        String twin = lookAlike(name, species);
        if (twin != null) {
            return "; did you mean \"" + twin + "\"?";
        }
        return species.size() <= MOST_LISTED
                ? "; the species are " + String.join(", ", species)
                : Suggestions.hint(name, species);
    }

    /** Returns another species that a chemist would read as the same, such as h2o or H₂O for H2O, or null. */
    static @Nullable String lookAlike(String name, Collection<String> species) {
        String plain = plain(name);
        for (String other : species) {
            if (!other.equals(name) && plain(other).equals(plain)) {
                return other;
            }
        }
        return null;
    }

    /** Takes away letter case, accents, raised and lowered figures, and the differences among dashes and blanks. */
    private static String plain(String name) {
        String bare =
                UNSEEN.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
        return DASH.matcher(bare).replaceAll("-").toLowerCase(Locale.ROOT);
    }
}
