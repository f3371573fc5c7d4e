package retort.cli.view;

/**
 * One set of points on a plot, and how it is drawn. A NaN breaks a line. The arrays are not copied.
 *
 * @param label the entry in the legend; empty for none
 * @param color a position in the palette, to give related series one colour; {@link #AUTOMATIC} or {@link #GREY}
 */
public record Series(String label, Mark mark, double[] x, double[] y, int color, Stroke stroke) {
    /** The next colour of the palette. */
    public static final int AUTOMATIC = -1;

    /** The colour of what stands in the background, such as a baseline or raw readings. */
    public static final int GREY = -2;

    /** What is drawn at the points. */
    public enum Mark {
        LINE,
        MARKERS,
        LINE_AND_MARKERS,
        IMPULSES,
        BARS,
        POLYGON
    }

    /** The pattern of a line. Automatic patterns differ from series to series, so that a plot reads without colour. */
    public enum Stroke {
        AUTOMATIC,
        SOLID,
        DASHED,
        DOTTED
    }

    public Series {
        if (x.length != y.length) {
            throw new IllegalArgumentException(x.length + " values of x, but " + y.length + " of y");
        }
    }

    public static Series line(String label, double[] x, double[] y) {
        return of(label, Mark.LINE, x, y);
    }

    public static Series markers(String label, double[] x, double[] y) {
        return of(label, Mark.MARKERS, x, y);
    }

    public static Series lineAndMarkers(String label, double[] x, double[] y) {
        return of(label, Mark.LINE_AND_MARKERS, x, y);
    }

    /**
     * Point masses, as arrows. A mass is an area and not a density, so the arrows have a scale of their own, and the
     * larger ones are labelled with their mass.
     */
    public static Series impulses(String label, double[] x, double[] mass) {
        return of(label, Mark.IMPULSES, x, mass);
    }

    /** Bars from zero, centred on x. */
    public static Series bars(String label, double[] x, double[] y) {
        return of(label, Mark.BARS, x, y);
    }

    /** A lightly filled region with these corners, in order. */
    public static Series polygon(String label, double[] x, double[] y) {
        return of(label, Mark.POLYGON, x, y);
    }

    private static Series of(String label, Mark mark, double[] x, double[] y) {
        return new Series(label, mark, x, y, AUTOMATIC, Stroke.AUTOMATIC);
    }

    public Series color(int position) {
        return new Series(label, mark, x, y, position, stroke);
    }

    public Series grey() {
        return color(GREY);
    }

    public Series solid() {
        return new Series(label, mark, x, y, color, Stroke.SOLID);
    }

    public Series dashed() {
        return new Series(label, mark, x, y, color, Stroke.DASHED);
    }

    public Series dotted() {
        return new Series(label, mark, x, y, color, Stroke.DOTTED);
    }
}
