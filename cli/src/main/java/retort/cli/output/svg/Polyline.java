package retort.cli.output.svg;

/**
 * Path data for a line through many points. Of the points that follow each other within one narrow column of the
 * picture, only the first, lowest, highest and last are kept, so a million readings make a small file with every spike.
 */
final class Polyline {
    private static final double COLUMN_PIXELS = 0.5;

    private final StringBuilder data = new StringBuilder();
    private boolean drawing;
    private int inColumn;
    private int inPiece;
    private double columnX;
    private double lowest;
    private double highest;
    private double lastX;
    private double lastY;

    void add(double x, double y) {
        if (drawing && Math.abs(x - columnX) < COLUMN_PIXELS) {
            lowest = Math.min(lowest, y);
            highest = Math.max(highest, y);
            inColumn++;
        } else {
            closeColumn();
            data.append(drawing ? 'L' : 'M').append(Canvas.point(x, y));
            drawing = true;
            columnX = x;
            lowest = y;
            highest = y;
        }
        lastX = x;
        lastY = y;
        inPiece++;
    }

    /** Leaves a gap before the next point. */
    void lift() {
        closeColumn();
        if (inPiece == 1) {
            // A point with gaps on both sides would not show at all.
            data.append("m-1 0h2");
        }
        drawing = false;
        inPiece = 0;
    }

    CharSequence finish() {
        lift();
        return data;
    }

    private void closeColumn() {
        if (inColumn > 1) {
            data.append('V').append(Canvas.pixels(lowest)).append('V').append(Canvas.pixels(highest));
        }
        if (inColumn > 0) {
            data.append('L').append(Canvas.point(lastX, lastY));
        }
        inColumn = 0;
    }
}
