package retort.rtd.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import retort.rtd.numerics.Chebyshev;
import retort.rtd.numerics.Lazy;

/**
 * Σ massᵢ·f(t − delayᵢ) over the echoes that have begun, in a time that does not grow with their number. A high recycle
 * ratio has thousands of echoes, and two recycles in a row have far more.
 *
 * <p>The delays are grouped in blocks, and again at each further level in blocks twice as long. While t lies in one
 * block, the echoes before the previous block add up to a smooth function of t. It is kept as a Chebyshev series, which
 * is made on first use from the series of the next level and the few echoes that this one leaves out. The evenly
 * spaced echoes of one recycle allow the quicker {@link RecycleSum}.
 */
final class EchoSum {
    /** A function of a curve, such as its density. */
    interface Function {
        double of(Curve curve, double t);
    }

    private static final int SHORTEST_BLOCK = 4;

    /** For a series, relative to its least value. */
    private static final double TOLERANCE = 1e-10;

    /** A share of the sum that is lost in its rounding. */
    private static final double NEGLIGIBLE = 1e-17;

    /** Stands for a series that would miss the tolerance. The next level is used in its place. */
    private static final double[] NONE = new double[0];

    private final Comb delays;
    private final Curve curve;
    private final Function function;

    /** An age beyond which the curve only falls, so far as it matters. */
    private final double tailStart;

    /** By level and block. Threads may race for a slot without harm, since they compute the same series. */
    private final List<AtomicReferenceArray<double @Nullable []>> series = new ArrayList<>();

    private final Lazy<Optional<RecycleSum>> ofRecycle;

    EchoSum(Comb delays, Curve curve, Function function) {
        this.delays = delays;
        this.curve = curve;
        this.function = function;
        double[] cuts = curve.outline().cuts();
        int last = cuts.length - 1;
        while (delays.size() > 1 && last > 0 && curve.washout(cuts[last - 1]) < NEGLIGIBLE) {
            last--;
        }
        tailStart = cuts[last];
        ofRecycle = new Lazy<>(() -> RecycleSum.of(delays, curve, function));
        for (int length = SHORTEST_BLOCK; length < delays.size(); length *= 2) {
            series.add(new AtomicReferenceArray<>(delays.size() / length + 1));
        }
    }

    /** The sum at origin + offset, when so many echoes have begun. */
    double over(int begun, double origin, double offset) {
        if (begun > 2 * SHORTEST_BLOCK) {
            RecycleSum recycle = ofRecycle.get().orElse(null);
            if (recycle != null && recycle.covers(begun - 1)) {
                return recycle.value(begun - 1, origin - delays.time(begun - 1) + offset);
            }
        }
        return sum(0, begun - 1, begun, origin, offset);
    }

    /** The sum over the echoes before {@code end}, at a time in the block of this level that holds {@code latest}. */
    private double sum(int firstLevel, int latest, int end, double origin, double offset) {
        double sum = 0;
        int next = end - 1;
        for (int level = firstLevel; next >= 0; level++) {
            int length = SHORTEST_BLOCK << level;
            int block = latest / length;
            for (; next >= Math.max(0, (block - 1) * length); next--) {
                double age = origin - delays.time(next) + offset;
                double value = function.of(curve, age);
                sum += delays.mass(next) * value;
                if (age > tailStart && value * delays.remaining(0) <= NEGLIGIBLE * sum) {
                    return sum; // Earlier echoes are further out in the tail still.
                }
            }
            // After the last delay t has no bound, and no series can span it.
            double[] earlier = next >= 0 && latest < delays.size() - 1 ? series(level, block) : NONE;
            if (earlier.length > 0) {
                double since = origin - delays.time(block * length) + offset;
                return sum + Chebyshev.value(earlier, 2 * since / span(block * length, length) - 1);
            }
        }
        return sum;
    }

    private double span(int first, int length) {
        return delays.time(Math.min(first + length, delays.size() - 1)) - delays.time(first);
    }

    private double[] series(int level, int block) {
        double[] known = series.get(level).get(block);
        if (known == null) {
            known = interpolate(level, block);
            series.get(level).set(block, known);
        }
        return known;
    }

    private double[] interpolate(int level, int block) {
        int length = SHORTEST_BLOCK << level;
        int first = block * length;
        double span = span(first, length);
        if (curve.outline().hasNarrowFeature(delays.time(first) - delays.time(first - length - 1), span)) {
            return NONE;
        }
        double[] sums = new double[Chebyshev.POINTS];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sums.length; i++) {
            sums[i] = sum(level + 1, first, first - length, delays.time(first), span * (1 + Chebyshev.point(i)) / 2);
            least = Math.min(least, sums[i]);
        }
        double[] coefficients = Chebyshev.coefficients(sums);
        return Chebyshev.error(coefficients) <= TOLERANCE * least
                ? Chebyshev.trimmed(coefficients, TOLERANCE / 100 * least)
                : NONE;
    }
}
