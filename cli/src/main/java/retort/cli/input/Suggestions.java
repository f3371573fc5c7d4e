package retort.cli.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what a user meant by a name that is not known. */
public final class Suggestions {
    private static final int MOST_LISTED = 24;
    /** The edit distance of two names takes time and memory as the product of their lengths. */
    private static final int LONGEST_NAME = 200;

    private Suggestions() {}

    /** The one known name that differs only in letter case or in the marks between words, if there is just one. */
    public static @Nullable String respelled(String name, Collection<String> known) {
        String found = null;
        String folded = fold(name);
        for (String candidate : known) {
            if (fold(candidate).equals(folded)) {
                if (found != null) {
                    return null;
                }
                found = candidate;
            }
        }
        return found;
    }

    /** Up to {@code most} known names that a slip of the keys could have turned into {@code name}, nearest first. */
    public static List<String> nearest(String name, Collection<String> known, int most) {
        if (name.length() > LONGEST_NAME) {
            return List.of();
        }
        String typed = fold(name);
        List<String> near = new ArrayList<>();
        for (String candidate : known) {
            if (candidate.length() > LONGEST_NAME) {
                continue;
            }
            String folded = fold(candidate);
            boolean part = Math.min(typed.length(), folded.length()) >= 4
                    && (folded.contains(typed) || typed.contains(folded));
            if (part || distance(typed, folded) <= Math.max(1, Math.max(typed.length(), folded.length()) / 3)) {
                near.add(candidate);
            }
        }
        near.sort(Comparator.comparingInt(candidate -> distance(typed, fold(candidate))));
        return near.subList(0, Math.min(most, near.size()));
    }

    /** The end of a message: the nearest known name, or else all of them if they are few, or else nothing. */
    public static String hint(String name, Collection<String> known) {
        List<String> near = nearest(name, known, 1);
        if (!near.isEmpty()) {
            return "; did you mean \"" + near.get(0) + "\"?";
        }
        return known.isEmpty() || known.size() > MOST_LISTED ? "" : "; the choices are " + String.join(", ", known);
    }

    private static String fold(String name) {
        String lower = name.strip().toLowerCase(Locale.ROOT);
        return lower.replace("-", "").replace("_", "").replace(" ", "");
    }

    /** Edit distance, where swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
