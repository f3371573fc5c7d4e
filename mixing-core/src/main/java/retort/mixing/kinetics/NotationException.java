package retort.mixing.kinetics;

/** An equation or a rate formula that cannot be read, with the place in its text. */
public final class NotationException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int column;

    NotationException(String message, int offset) {
        super(message);
        this.column = offset + 1;
    }

    /** Returns the column of the fault in the text, counted from 1. */
    public int column() {
        return column;
    }
}
