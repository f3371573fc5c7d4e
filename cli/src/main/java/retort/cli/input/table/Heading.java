package retort.cli.input.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The heading of a column.
 *
 * @param text as written
 * @param name without the unit
 * @param unit what stands in brackets at its end, or ""
 */
public record Heading(String text, String name, String unit) {
    static Heading of(String text) {
        String plain = text.replace('（', '(')
                .replace('）', ')')
                .replace('［', '[')
                .replace('］', ']')
                .strip();
        int open = plain.endsWith("]") ? plain.lastIndexOf('[') : plain.endsWith(")") ? opening(plain) : -1;
        return open <= 0
                ? new Heading(text, plain, "")
                : new Heading(
                        text,
                        plain.substring(0, open).strip(),
                        plain.substring(open + 1, plain.length() - 1).strip());
    }

    /** The bracket that the last one closes, as in "k (L/(mol s))". */
    private static int opening(String text) {
        int depth = 0;
        for (int i = text.length() - 1; i >= 0; i--) {
            depth += text.charAt(i) == ')' ? 1 : text.charAt(i) == '(' ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        return -1;
    }

    /** The columns that a name fits best: as written, or else in another spelling, or else without their unit. */
    static int[] closest(List<Heading> headings, String wanted) {
        int[] found = matching(headings, heading -> heading.text.equals(wanted));
        found = found.length > 0 ? found : matching(headings, heading -> heading.isSpelled(wanted));
        return found.length > 0 ? found : matching(headings, heading -> heading.answersTo(wanted));
    }

    private static int[] matching(List<Heading> headings, Predicate<Heading> test) {
        return IntStream.range(0, headings.size())
                .filter(i -> test.test(headings.get(i)))
                .toArray();
    }

    /** Whether a user who wrote this could mean this column, with or without its unit. */
    boolean answersTo(String wanted) {
        return isSpelled(wanted) || fold(name).equals(fold(wanted));
    }

    /** Whether it is this but for letter case, spaces, and the forms of brackets and of µ. */
    private boolean isSpelled(String wanted) {
        return fold(text).equals(fold(wanted));
    }

    static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('[', '(')
                .replace(']', ')')
                .replace('μ', 'u')
                .replace(" ", "");
    }
}
