package retort.mixing.kinetics;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The arrow of an equation, as people type it or as a word processor leaves it.
 *
 * @param start its first place in the text
 * @param end the place after its last
 */
record Arrow(int start, int end, boolean twoWay) {
    /** The hyphen, and what word processors turn it into. */
    private static final String DASH = "[-\\u2010-\\u2015\\u2212]";

    /** The private code points are the arrows of the font Wingdings, which Word puts in place of typed ones. */
    private static final Pattern ANY = Pattern.compile("(?<both><(?:" + DASH + "|=){1,3}>|[⇌⇋⇄⇆↔⟷⇔⟺⥂⥄\\uF0F3])"
            + "|(?<back><(?:" + DASH + "|=)|[←⟵⇐⟸])"
            + "|" + DASH + "{1,3}>|={1,2}>|[→⟶⇒⟹➔➜➝➞⭢\\uF0E0\\uF0E8]");

    private static final Pattern EQUALS_APART = Pattern.compile("(?<=\\h)=(?=\\h)");

    /**
     * Returns the one arrow of a text, or null if it has none.
     *
     * @throws NotationException if it has several, or one that points left
     */
    static @Nullable Arrow in(String text) {
        Matcher found = ANY.matcher(text);
        if (!found.find()) {
            return equalsSign(text);
        }
        if (found.group("back") != null) {
            throw new NotationException(
                    "the arrow points left: put the reactants first, and write -> or <=>", found.start());
        }
        return only(found, found.group("both") != null);
    }

    /** An equals sign runs both ways, as in Chemkin and Cantera. It may also be the double bond of CH2=CH2. */
    private static @Nullable Arrow equalsSign(String text) {
        Matcher apart = EQUALS_APART.matcher(text);
        if (apart.find()) {
            return only(apart, true);
        }
        int place = text.indexOf('=');
        return place > 0 && place == text.lastIndexOf('=') ? new Arrow(place, place + 1, true) : null;
    }

    private static Arrow only(Matcher found, boolean twoWay) {
        Arrow arrow = new Arrow(found.start(), found.end(), twoWay);
        if (found.find()) {
            throw new NotationException(
                    "an equation has one arrow: write each step as a reaction of its own", found.start());
        }
        return arrow;
    }
}
