package retort.rtd.curve;

import java.util.Optional;
import retort.rtd.numerics.Lazy;

/** One curve, repeated after each of several delays: E(t) = Σ massᵢ·curve(t − delayᵢ). The masses need not sum to 1. */
public final class Echoes {
    /** A function of a curve. */
    interface Function {
        double of(Curve curve, double t);
    }

    final Comb delays;
    final Curve curve;

    /** An age beyond which the curve only falls, so far as it matters. */
    private final double tailStart;

    private final Sum density;
    private final Sum washout;
    private final Sum washoutIntegral;

    Echoes(Comb delays, Curve curve) {
        this.delays = delays;
        this.curve = curve;
        double[] cuts = curve.outline().cuts();
        int last = cuts.length - 1;
        while (delays.size() > 1 && last > 0 && curve.washout(cuts[last - 1]) < 1e-17) {
            last--;
        }
        tailStart = cuts[last];
        density = new Sum(Curve::density);
        washout = new Sum(Curve::washout);
        washoutIntegral = new Sum(Curve::washoutIntegral);
    }

    public double density(double origin, double offset) {
        return density.over(delays.countUpTo(origin, offset), origin, offset);
    }

    public double washout(double origin, double offset) {
        int begun = delays.countUpTo(origin, offset);
        return delays.remaining(begun) + washout.over(begun, origin, offset);
    }

    public double cumulative(double t) {
        double sum = 0;
        for (int i = delays.countUpTo(t, 0) - 1; i >= 0; i--) {
            sum += delays.masses[i] * curve.cumulative(t - delays.times[i]);
        }
        return sum;
    }

    public double washoutIntegral(double t) {
        int begun = delays.countUpTo(t, 0);
        double waiting = begun == delays.size()
                ? 0
                : delays.remainingTime(begun, t) + delays.remaining(begun) * curve.washoutIntegral(0);
        return waiting + washoutIntegral.over(begun, t, 0);
    }

    public Comb delays() {
        return delays;
    }

    public Outline outline() {
        return curve.outline();
    }

    public double[] landmarks() {
        return Landmarks.delayed(curve.outline().landmarks(), delays.times);
    }

    /** Σ massᵢ·f(t − delayᵢ) over the echoes that have begun. */
    private final class Sum {
        private final Function function;
        private final Lazy<Optional<RecycleSum>> recycled;

        Sum(Function function) {
            this.function = function;
            recycled = new Lazy<>(() -> RecycleSum.of(delays, curve, function));
        }

        double over(int begun, double origin, double offset) {
            if (begun > RecycleSum.WORTHWHILE && begun < delays.size()) {
                RecycleSum fast = recycled.get().orElse(null);
                if (fast != null) {
                    return fast.value(begun - 1, origin - delays.times[begun - 1] + offset);
                }
            }
            double sum = 0;
            for (int i = begun - 1; i >= 0; i--) {
                double age = origin - delays.times[i] + offset;
                double value = function.of(curve, age);
                sum += delays.masses[i] * value;
                if (age > tailStart && value * delays.remaining(0) <= 1e-17 * sum) {
                    break; // earlier echoes are further out in the tail still
                }
            }
            return sum;
        }
    }
}
