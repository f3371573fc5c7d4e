package retort.cli.scenario.tracer;

import java.util.ArrayList;
import java.util.List;
import retort.cli.view.Numbers;

/** Rows of a file that have the same thing odd about them, for one warning to name. */
final class Lines {
    private static final int MOST_NAMED = 5;

    private final List<String> first = new ArrayList<>();
    private int count;

    void add(int line) {
        if (count++ < MOST_NAMED) {
            first.add(Integer.toString(line));
        }
    }

    int count() {
        return count;
    }

    /** Adds "run.csv: 2 rows have WHAT (lines 7, 9), and are FATE.", if there are any. */
    void report(List<String> warnings, String file, String what, String fate) {
        if (count > 0) {
            boolean one = count == 1;
            warnings.add(file + ": " + Numbers.count(count, "row") + (one ? " has " : " have ") + what + " (line"
                    + (one ? " " : "s ") + String.join(", ", first) + (count > MOST_NAMED ? ", ..." : "") + "), and "
                    + (one ? "is " : "are ") + fate + ".");
        }
    }
}
