package retort.rtd.curve;

import java.util.Optional;
import retort.rtd.numerics.Chebyshev;

/**
 * Σ massᵢ·f(t − delayᵢ) in constant time, where the delays are a recycle's: h apart, with masses in the ratio q. A high
 * recycle ratio has thousands of them. At time u after delay k, the echoes before the latest add up to a smooth
 * Sₖ(u) = q·Sₖ₋₁(u) + mass₀·f(u + kh), which is kept as a Chebyshev series for each k.
 */
final class RecycleSum {

    private final Comb delays;
    private final Curve curve;
    private final EchoSum.Function function;
    private final double period;
    private final double[][] earlier;

    private RecycleSum(Comb delays, Curve curve, EchoSum.Function function, double period, double[][] earlier) {
        this.delays = delays;
        this.curve = curve;
        this.function = function;
        this.period = period;
        this.earlier = earlier;
    }

    /** Empty if the delays are not a recycle's, or the curve has features much narrower than their spacing. */
    static Optional<RecycleSum> of(Comb delays, Curve curve, EchoSum.Function function) {
        int last = delays.size() - 1;
        double period = (delays.times[last] - delays.times[0]) / last;
        double ratio = Math.pow(delays.masses[last] / delays.masses[0], 1.0 / last);
        if (!isGeometric(delays, period, ratio) || curve.outline().hasNarrowFeature(period, period)) {
            return Optional.empty();
        }
        double[][] earlier = new double[last][];
        double[] sums = new double[Chebyshev.POINTS];
        for (int k = 1; k < last; k++) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < sums.length; i++) {
                double age = period * (k + (1 + Chebyshev.point(i)) / 2);
                sums[i] = ratio * sums[i] + delays.masses[0] * function.of(curve, age);
                least = Math.min(least, sums[i]);
            }
            double[] coefficients = Chebyshev.coefficients(sums);

            earlier[k] = Chebyshev.error(coefficients) <= 1e-9 * least
                    ? Chebyshev.trimmed(coefficients, 1e-12 * least)
                    : new double[0];
        }
        return Optional.of(new RecycleSum(delays, curve, function, period, earlier));
    }

    private static boolean isGeometric(Comb delays, double period, double ratio) {
        for (int i = 1; i < delays.size(); i++) {
            if (Math.abs((delays.times[i] - delays.times[i - 1]) / period - 1) > 1e-9
                    || Math.abs(delays.masses[i] / delays.masses[i - 1] / ratio - 1) > 1e-12) {
                return false;
            }
        }
        return true;
    }

    /** Whether the sum after delay k is known. It is for k from 1 to the last but one, unless its series fell short. */
    boolean covers(int k) {
        return k > 0 && k < earlier.length && earlier[k].length > 0;
    }

    /** The sum at time {@code age} after a delay k that is covered. */
    double value(int k, double age) {
        return delays.masses[k] * function.of(curve, age) + Chebyshev.value(earlier[k], 2 * age / period - 1);
    }
}
