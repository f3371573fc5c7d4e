package retort.lp.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The coefficients in COLUMNS. One that is given twice is refused: programs differ on which of the two counts. */
final class MpsEntries {
    private final Draft draft;
    private final MpsCard card;
    /** The rows of all entries. Those of column j's first run of lines are from starts[j] up to starts[j + 1]. */
    private int[] rows = new int[64];

    private final List<Integer> starts = new ArrayList<>();
    private int size;
    /** For each row, and the objective before them, the latest column with an entry in it, counted from 1. */
    private int[] latest = new int[0];
    /** The rows of the few columns whose lines do not stand together. */
    private final Map<Integer, Set<Integer>> scattered = new HashMap<>();

    MpsEntries(Draft draft, MpsCard card) {
        this.draft = draft;
        this.card = card;
    }

    /** Adds the number in a field of the card. */
    void add(int row, int column, int field) {
        double value = card.number(field);
        if (Math.abs(value) >= Numerals.INFINITE) {
            throw card.error(field, "a coefficient must be smaller than 1e30 in size");
        } else if (!isNew(row, column)) {
            throw card.error(field - 1, "this column already has an entry in " + Lines.quote(card.text(field - 1)));
        }
        if (row == MpsRows.OBJECTIVE) {
            draft.model.cost(column, value);
        } else {
            draft.addTerm(row, column, value);
        }
    }

    private boolean isNew(int row, int column) {
        if (column < starts.size() - 1) {
            return scattered.computeIfAbsent(column, this::firstRun).add(row);
        } else if (column == starts.size()) {
            starts.add(size);
        }
        latest = latest.length > 0 ? latest : new int[draft.model.rowCount() + 1];
        rows = size < rows.length ? rows : Arrays.copyOf(rows, size + size / 2);
        rows[size++] = row;
        int before = latest[row + 1];
        latest[row + 1] = column + 1;
        return before != column + 1;
    }

    private Set<Integer> firstRun(int column) {
        Set<Integer> run = new HashSet<>();
        for (int p = starts.get(column); p < starts.get(column + 1); p++) {
            run.add(rows[p]);
        }
        return run;
    }
}
