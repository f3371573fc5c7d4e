package retort.lp.format;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The rows of an MPS file, whose limits come from three sections: a type, a right-hand side b and a range R. */
final class MpsRows {
    /** What {@link #find} gives for the objective, which is not a row of the model. */
    static final int OBJECTIVE = -1;

    /** A number for some of the rows, the objective among them. */
    private static final class Given {
        private final BitSet isGiven = new BitSet();
        private double[] values = new double[0];

        boolean has(int row) {
            return isGiven.get(row - OBJECTIVE);
        }

        double orElse(int row, double absent) {
            return has(row) ? values[row - OBJECTIVE] : absent;
        }

        void put(int row, double value) {
            int place = row - OBJECTIVE;
            values = place < values.length ? values : Arrays.copyOf(values, 2 * place + 1);
            values[place] = value;
            isGiven.set(place);
        }
    }

    private final Draft draft;
    private final MpsCard card;
    private final StringBuilder types = new StringBuilder();
    private final Given rightSides = new Given();
    private final Given ranges = new Given();
    private @Nullable String wanted;
    private @Nullable String objective;

    MpsRows(Draft draft, MpsCard card) {
        this.draft = draft;
        this.card = card;
    }

    void chooseObjective(String name) {
        wanted = name;
    }

    void requireNamedObjective(Lines lines) {
        if (wanted != null && objective == null) {
            throw lines.error("OBJNAME names " + Lines.quote(wanted) + ", but ROWS has no such row of type N");
        }
    }

    /** Declares the row on the card. */
    void declare() {
        String type = card.text(MpsCard.CODE).toUpperCase(Locale.ROOT);
        String name = card.text(MpsCard.OWNER);
        if (!List.of("N", "L", "G", "E").contains(type)) {
            throw card.error(MpsCard.CODE, "the type of a row is N, L, G or E, but this is " + Lines.quote(type));
        } else if (name.equals(objective) || draft.model.rowIndex(name) >= 0) {
            throw card.error(MpsCard.OWNER, "the row " + Lines.quote(name) + " is declared twice");
        }
        if (type.equals("N") && objective == null && (wanted == null || wanted.equals(name))) {
            objective = name;
            draft.model.objectiveName(name);
        } else {
            draft.addRow(name);
            types.append(type);
        }
    }

    /** The row that a field of the card names. */
    int find(int field) {
        String name = card.text(field);
        int row = draft.model.rowIndex(name);
        if (name.isEmpty()) {
            throw card.error(field, "a row's name and a number are missing");
        } else if (row < 0 && !name.equals(objective)) {
            throw card.error(field, "the row " + Lines.quote(name) + " is not declared in ROWS");
        }
        return row < 0 ? OBJECTIVE : row;
    }

    /** Takes a range or a right-hand side from the card, for the row named in {@code field}. */
    void set(boolean isRange, int field) {
        int row = find(field);
        double value = Numerals.limit(card.number(field + 1));
        String name = Lines.quote(card.text(field));
        Given given = isRange ? ranges : rightSides;
        if (given.has(row)) {
            throw card.error(field, "the row " + name + " already has a " + (isRange ? "range" : "right-hand side"));
        }
        given.put(row, value);
        boolean typeN = row == OBJECTIVE || types.charAt(row) == 'N';
        if (isRange && typeN) {
            draft.warn("The range on " + name + " is passed over, since the row is of type N.");
        }
        double b = rightSides.orElse(row, 0.0);
        boolean noLimit = row != OBJECTIVE && (typeN || types.charAt(row) == (b > 0 ? 'L' : 'G'));
        if (Double.isInfinite(b) && (!noLimit || ranges.has(row))) {
            throw card.error(field + 1, "the row " + name + " cannot have an infinite right-hand side");
        }
    }

    /** Gives each row its limits. */
    void finish() {
        if (objective == null) {
            draft.warn("The file has no row of type N, so there is no objective and any feasible point is optimal.");
        }
        draft.model.objectiveConstant(0 - rightSides.orElse(OBJECTIVE, 0.0));
        for (int row = 0; row < types.length(); row++) {
            char type = types.charAt(row);
            double b = rightSides.orElse(row, 0.0);
            double range = ranges.orElse(row, type == 'E' ? 0 : Double.POSITIVE_INFINITY);
            if (type == 'N' || Double.isInfinite(b)) {
                continue;
            }
            boolean upward = type == 'G' || (type == 'E' && range > 0);
            draft.model.rowBounds(row, upward ? b : b - Math.abs(range), upward ? b + Math.abs(range) : b);
        }
    }
}
