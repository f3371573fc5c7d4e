package retort.cli.study.block;

import java.util.List;

/**
 * The outline of a point's result: its cells in order, with the JSON that stands between them. Layouts compare by
 * identity, which makes one a cheap key for whatever is worked out from it.
 */
public final class Layout {
    /** What the path of a swept value starts with. The sweep's key follows, as the user wrote it. */
    public static final String SWEPT = "at.";

    /** What a cell holds. Checkpoints store the position in this list, so new types go at the end. */
    public enum Type {
        /** One of a row's numbers; NaN stands for null. */
        NUMBER,
        /** One of a row's numbers, 1 or 0. */
        TRUTH,
        /** One of a row's texts. */
        TEXT,
        /** Two of a row's texts: a list or an object in JSON, and the same for a single cell of CSV. */
        COMPOUND;

        public boolean numeric() {
            return this == NUMBER || this == TRUTH;
        }
    }

    /**
     * One value of a result.
     *
     * @param slot its position among a row's numbers or texts
     * @param lead the JSON between the previous value and this one
     */
    public record Cell(String path, Type type, int slot, byte[] lead) {}

    private final List<Cell> cells;
    private final byte[] tail;

    Layout(List<Cell> cells, byte[] tail) {
        this.cells = List.copyOf(cells);
        this.tail = tail;
    }

    public List<Cell> cells() {
        return cells;
    }

    /** The JSON after the last value. */
    byte[] tail() {
        return tail;
    }
}
