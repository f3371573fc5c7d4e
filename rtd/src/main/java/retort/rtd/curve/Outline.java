package retort.rtd.curve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Where the features of a {@link Curve} lie. It is known before any value of the curve is computed.
 *
 * @param landmarks ascending times, between which the density has no narrow feature
 * @param kinks the times after 0 at which the density is not smooth, ascending. Only measured curves bring any.
 * @param singular whether the density may hold a fractional power of the time since its start or a kink
 * @param cuts the landmarks and the kinks together
 */
public record Outline(double[] landmarks, double[] kinks, boolean singular, double[] cuts) {
    Outline(double[] landmarks, double[] kinks, boolean singular) {
        this(landmarks, kinks, singular, sortedUnion(landmarks, kinks));
    }

    public Outline(double[] landmarks, boolean singular) {
        this(landmarks, new double[0], singular);
    }

    boolean hasKinks() {
        return kinks.length > 0;
    }

    /** For a blend of this curve and another. */
    Outline beside(Outline other) {
        return new Outline(
                Landmarks.union(List.of(landmarks, other.landmarks)),
                sortedUnion(kinks, other.kinks),
                singular || other.singular);
    }

    /** For the convolution. A kink of one added to a kink of the other is too smooth to need a mark. */
    Outline then(Outline other) {
        return new Outline(
                Landmarks.ofSum(cuts, other.cuts), sortedUnion(kinks, other.kinks), singular || other.singular);
    }

    /** Whether the curve, beyond an age, has a feature that could fall between the points of a Chebyshev series this wide. */
    boolean hasNarrowFeature(double age, double span) {
        for (int i = 1; i < cuts.length; i++) {
            if (cuts[i] > age && cuts[i] - cuts[i - 1] < span / 8) {
                return true;
            }
        }
        return false;
    }

    static double[] sortedUnion(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
                .sorted()
                .distinct()
                .toArray();
    }
}
