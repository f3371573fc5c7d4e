package retort.cli.input.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds the rows that close a table with the sums or the means of its columns. A tank or a case may really be called
 * "sum" or "average", so the numbers must bear the word out, and either way a warning says what was done.
 */
final class Totals {
    private static final Pattern SUM = Pattern.compile("(?iu)(grand )?totals?|sums?|summe|gesamt|somme|suma|σ|∑");
    private static final Pattern MEAN = Pattern.compile("(?iu)mean|averages?|avg|mittel(wert)?|moyenne|promedio");

    /** A row of sums, one of means, and one to spare. */
    private static final int MOST_CLOSING = 3;

    /** A sum or a mean is often shown to three digits. */
    private static final double ROUNDED = 5e-3;

    /** With no word to go by, a row must be the exact sum of at least so many. */
    private static final int FEWEST_UNNAMED = 3;

    private static final double EXACT = 1e-6;

    private final TableFile table;
    private final Deque<Row> last = new ArrayDeque<>();

    /** Of the numbers in each column, over the rows above those in {@link #last}. */
    private final double[] sums;

    private final int[] counts;
    private final Set<Integer> lines = new HashSet<>();
    private final List<String> warnings = new ArrayList<>();

    Totals(TableFile table) {
        this.table = table;
        sums = new double[table.width()];
        counts = new int[table.width()];
        table.forEach(row -> {
            last.add(row);
            if (last.size() > MOST_CLOSING) {
                count(last.remove());
            }
        });
        while (!last.isEmpty()) {
            judge(last.remove());
        }
    }

    boolean has(Row row) {
        return lines.contains(row.line());
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    private void count(Row row) {
        for (int i = 0; i < sums.length; i++) {
            double value = table.likelyNumber(row, i);
            if (!Double.isNaN(value)) {
                sums[i] += value;
                counts[i]++;
            }
        }
    }

    private void judge(Row row) {
        String word = word(row);
        boolean isMean = MEAN.matcher(word).matches();
        boolean isNamed = isMean || SUM.matcher(word).matches();
        String subject = table.name() + ": line " + row.line();
        String content = (isMean ? "means" : "totals") + " of the rows above";
        if (isNamed ? matches(row, isMean, ROUNDED) > 0 : last.isEmpty() && isUnnamedSum(row)) {
            lines.add(row.line());
            warnings.add(subject + " holds the " + content + ", and is left out. If it is data, move it up"
                    + (isNamed ? " and rename it." : "."));
        } else {
            count(row);
            if (isNamed && last.isEmpty()) {
                warnings.add(subject + " says \"" + word + "\" but does not hold the " + content
                        + ", and is taken as data.");
            }
        }
    }

    /** The row's first words, without a closing colon. */
    private static String word(Row row) {
        return row.cells().stream()
                .filter(cell -> Content.of(cell) == Content.TEXT)
                .map(cell -> cell.replaceFirst("\\s*[:.]$", ""))
                .findFirst()
                .orElse("");
    }

    private boolean isUnnamedSum(Row row) {
        // One number alone is too often a sum by chance, as in 5, 10, 15, 30, unless the row also lacks its name.
        boolean isTelling = row.filled() >= 2
                || (table.content(0) == Content.TEXT && row.cell(0).isEmpty());
        return isTelling
                && Arrays.stream(counts).max().orElse(0) >= FEWEST_UNNAMED
                && matches(row, false, EXACT) == row.filled();
    }

    /** How many of the row's numbers are the sum, or the mean, of those above. */
    private int matches(Row row, boolean isMean, double tolerance) {
        int matches = 0;
        for (int i = 0; i < sums.length; i++) {
            double expected = isMean ? sums[i] / counts[i] : sums[i];
            matches +=
                    counts[i] > 1 && Math.abs(table.likelyNumber(row, i) - expected) <= tolerance * Math.abs(expected)
                            ? 1
                            : 0;
        }
        return matches;
    }
}
