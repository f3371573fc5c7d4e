package retort.mixing.design;

import java.util.List;

/**
 * What a design must achieve, in terms of the outputs that a trial gives.
 *
 * @param limits the range of each output after the first; a target is a range of one value
 * @param optimizes whether the first output is to be least. If not, it is ignored, and of several designs that meet the
 *     limits along one coordinate the first is wanted.
 */
public record Goal(boolean optimizes, List<Limit> limits) {
    /** A limit counts as met within this share of its scale: ten times the solvers' default tolerance. */
    static final double SLACK = 1e-6;

    /**
     * The range that an output must lie in. An end may be infinite.
     *
     * @param size what a miss is judged against, or 0 to take the largest size that the output is seen to have
     */
    public record Limit(double min, double max, double size) {
        /** How far the value is outside: negative below the range, positive above. */
        public double miss(double value) {
            return value < min ? value - min : value > max || Double.isNaN(value) ? value - max : 0;
        }

        /** The size against which a miss is judged, given the largest size that the output was seen to have. */
        double scale(double seen) {

            return size > 0 ? size : seen > 0 ? seen : 1;
        }
    }
}
