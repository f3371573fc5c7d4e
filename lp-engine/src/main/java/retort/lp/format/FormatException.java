package retort.lp.format;

/** Text that is not a linear program in its format. The message gives the cause, and the accessors the place. */
public final class FormatException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;
    private final String text;

    FormatException(String message, int line, int column, String text) {
        super(message);
        this.line = line;
        this.column = column;
        this.text = text;
    }

    /** Counted from 1. */
    public int line() {
        return line;
    }

    /** Counted from 1, or 0 when the whole line is meant. */
    public int column() {
        return column;
    }

    /** The line itself. */
    public String text() {
        return text;
    }
}
