package retort.rtd.fit;

import java.util.List;

/**
 * Maps a model's parameters to numbers of about unit size without bounds, in which the search moves: logarithms of the
 * positive ones, and a reflection at the bounds for those that may reach them.
 *
 * @param timeScale the width of the record's distribution
 */
record Coordinates(List<Parameter> parameters, double timeScale) {
    /** A shape beyond exp(±25), or a time as far from the record's, is as good as 0 or infinite. */
    private static final double WIDEST = 25;

    double[] values(double[] point) {
        double[] values = new double[point.length];
        for (int i = 0; i < values.length; i++) {
            double bounded = Math.max(-WIDEST, Math.min(WIDEST, point[i]));
            values[i] = switch (parameters.get(i).kind()) {
                case TIME -> timeScale * Math.exp(bounded);
                case SHAPE -> Math.exp(bounded);
                case DELAY -> timeScale * Math.abs(point[i]);
                case FRACTION -> Math.abs(Math.IEEEremainder(point[i], 2));
            };
        }
        return values;
    }

    double[] point(double[] values) {
        double[] point = new double[values.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = switch (parameters.get(i).kind()) {
                case TIME -> Math.log(values[i] / timeScale);
                case SHAPE -> Math.log(values[i]);
                case DELAY -> values[i] / timeScale;
                case FRACTION -> values[i];
            };
        }
        return point;
    }

    boolean isLogarithmic(int index) {
        Parameter.Kind kind = parameters.get(index).kind();
        return kind == Parameter.Kind.TIME || kind == Parameter.Kind.SHAPE;
    }

    /** A point this far along one coordinate, or less if a bound is in the way. */
    double[] moved(double[] point, int index, double by) {
        double[] moved = point.clone();
        moved[index] += by;
        if (!isLogarithmic(index)) {
            double upper = parameters.get(index).kind() == Parameter.Kind.FRACTION ? 1 : Double.POSITIVE_INFINITY;
            moved[index] = Math.max(0, Math.min(upper, moved[index]));
        }
        return moved;
    }
}
