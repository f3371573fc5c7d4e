package retort.equilibrium;

/** A file of thermodynamic data that cannot be read. The message gives the cause, without the place. */
public final class ThermoFormatException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;

    /** A fault at a line and a column, either of which is 0 if it does not apply. */
    public ThermoFormatException(int line, int column, String message) {
        super(message);
        this.line = line;
        this.column = column;
    }

    /** Counted from 1, or 0 if the whole file is meant. */
    public int line() {
        return line;
    }

    /** Counted from 1, or 0 if the whole line is meant. */
    public int column() {
        return column;
    }
}
