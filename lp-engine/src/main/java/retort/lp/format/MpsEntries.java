package retort.lp.format;

import java.util.Arrays;

/** The coefficients in COLUMNS. One that is given twice is refused: programs differ on which of the two counts. */
final class MpsEntries {
    private static final double FULLEST = 0.6;

    /** 2⁶⁴/φ. Multiplying by it spreads regular keys evenly over the high bits (Fibonacci hashing). */
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final Draft draft;
    private final MpsCard card;
    /**
     * A hash set of the places that have an entry, with linear probing and 0 for a free slot. A column's lines need not stand
     * together, and a set of boxed numbers would not fit in a small heap.
     */
    private long[] places = new long[64];

    private int size;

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
        if (++size > FULLEST * places.length) {
            long[] old = places;
            places = new long[2 * old.length];
            Arrays.stream(old).filter(place -> place != 0).forEach(this::insert);
        }
        return insert((column + 1L) << Integer.SIZE | (row - MpsRows.OBJECTIVE));
    }

    private boolean insert(long place) {
        int mask = places.length - 1;
        int slot = (int) (place * GOLDEN_RATIO >>> Long.numberOfLeadingZeros(mask));
        while (places[slot] != 0 && places[slot] != place) {
            slot = (slot + 1) & mask;
        }
        boolean free = places[slot] == 0;
        places[slot] = place;
        return free;
    }

    /** Frees the set once all entries are read, since building the model needs the room. */
    void finish() {
        places = new long[0];
    }
}
