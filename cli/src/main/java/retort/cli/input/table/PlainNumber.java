package retort.cli.input.table;

/** The quick way to read the cells that loggers write by the million: digits, and perhaps a minus and one decimal mark. */
final class PlainNumber {
    /** So many digits, and their power of ten, are exact in a double, so that one division rounds correctly. */
    private static final int MOST_DIGITS = 15;

    private PlainNumber() {}

    /** The value, to the last bit as {@link Double#parseDouble} gives it; NaN if the cell is anything less plain. */
    static double of(String cell, char decimal) {
        boolean isNegative = cell.startsWith("-");
        long whole = 0;
        int digits = 0;
        double scale = 1;
        boolean isFraction = false;
        for (int i = isNegative ? 1 : 0; i < cell.length(); i++) {
            char next = cell.charAt(i);
            if (next >= '0' && next <= '9' && digits < MOST_DIGITS) {
                whole = 10 * whole + (next - '0');
                digits++;
                scale *= isFraction ? 10 : 1;
            } else if (next == decimal && !isFraction) {
                isFraction = true;
            } else {
                return Double.NaN;
            }
        }
        return digits == 0 ? Double.NaN : whole / (isNegative ? -scale : scale);
    }
}
