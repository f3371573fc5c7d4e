package retort.cli.study;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import retort.cli.result.Status;
import retort.cli.study.block.Block;
import retort.cli.study.block.Layout;
import retort.cli.study.block.Row;
import retort.cli.view.Numbers;

/** What a sweep's points came to, taken in their order: statuses, warnings, and the columns that they need. */
final class Tally {
    /** Each point keeps its own remarks. The sweep repeats only the first few, of failures and of warnings. */
    private static final int MOST_REMARKS = 5;

    /** Remarks that differ only in their numbers, as first made. */
    private static final class Remark {
        private final String text;
        private final String where;
        private long points;

        Remark(String text, String where) {
            this.text = text;
            this.where = where;
        }
    }

    private final List<String> ofTheGrid;
    private final Map<Status, Long> statuses = new EnumMap<>(Status.class);
    private final Map<String, Remark> failures = new LinkedHashMap<>();
    private final Map<String, Remark> cautions = new LinkedHashMap<>();
    private final Set<String> paths = new LinkedHashSet<>();
    private @Nullable Layout lastLayout;
    private long points;
    private long untold;

    /** Starts with the warnings that concern no point in particular. */
    Tally(List<String> ofTheGrid) {
        this.ofTheGrid = ofTheGrid;
    }

    void add(Block block) {
        for (Row row : block.rows()) {
            points++;
            statuses.merge(row.status(), 1L, Long::sum);
            if (row.layout() != lastLayout) {
                lastLayout = row.layout();
                row.layout().cells().forEach(cell -> paths.add(cell.path()));
            }
            for (String text : row.remarks()) {
                note(text, row, row.status() == Status.FAILED ? failures : cautions);
            }
        }
    }

    private void note(String text, Row row, Map<String, Remark> known) {
        String words = withoutNumbers(text);
        Remark remark = known.get(words);
        if (remark == null && known.size() == MOST_REMARKS) {
            untold++;
            return;
        }
        if (remark == null) {
            remark = new Remark(text, row.describe());
            known.put(words, remark);
        }
        remark.points++;
    }

    /** The letters of a text, but for e, which may be a number's exponent. */
    private static String withoutNumbers(String text) {
        StringBuilder letters = new StringBuilder();
        text.chars().filter(c -> Character.isLetter(c) && c != 'e').forEach(letters::appendCodePoint);
        return letters.toString();
    }

    long points() {
        return points;
    }

    long solved() {
        return statuses.getOrDefault(Status.OK, 0L) + statuses.getOrDefault(Status.OPTIMAL, 0L);
    }

    /** Ok if every point was solved; the points' own status if they all failed alike; otherwise partial. */
    Status status() {
        if (solved() == points) {
            return Status.OK;
        }
        return statuses.size() == 1 ? statuses.keySet().iterator().next() : Status.PARTIAL;
    }

    /** "All 21 points were solved", or "19 of 21 points were solved (2 failed)". */
    String outcome() {
        if (solved() == points) {
            return points == 1 ? "The one point was solved" : "All " + Numbers.count(points, "point") + " were solved";
        }
        List<String> others = new ArrayList<>();
        statuses.forEach((status, count) -> {
            if (status.exit() != 0) {
                others.add(Numbers.count(count) + " " + status.word());
            }
        });
        return Numbers.count(solved()) + " of " + Numbers.count(points, "point") + (solved() == 1 ? " was" : " were")
                + " solved (" + String.join(", ", others) + ")";
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(ofTheGrid);
        if (solved() < points) {
            warnings.add(outcome() + ".");
        }
        failures.values().forEach(remark -> warnings.add("Failed at " + sentence(remark)));
        cautions.values().forEach(remark -> warnings.add("At " + sentence(remark)));
        if (untold > 0) {
            warnings.add("The points' own results hold " + Numbers.count(untold, "further message") + ".");
        }
        return warnings;
    }

    private static String sentence(Remark remark) {
        String more = remark.points == 1 ? "" : " (and " + Numbers.count(remark.points - 1) + " more like it)";
        return remark.where + more + ": " + remark.text;
    }

    /** The columns of sweep.csv: every path that some point has, in the order met, with the long texts last. */
    List<String> columns() {
        List<String> columns = new ArrayList<>(paths);
        columns.remove("kind");
        for (String last : List.of("warnings", "message")) {
            if (columns.remove(last)) {
                columns.add(last);
            }
        }
        return columns;
    }
}
