package retort.rtd;

import java.util.List;
import java.util.Optional;

/** One curve, repeated after each of several delays: E(t) = Σ massᵢ·curve(t − delayᵢ). The masses need not sum to 1. */
final class Echoes {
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
        double[] cuts = curve.outline().cuts;
        int last = cuts.length - 1;
        while (delays.size() > 1 && last > 0 && curve.washout(cuts[last - 1]) < 1e-17) {
            last--;
        }
        tailStart = cuts[last];
        density = new Sum(Curve::density);
        washout = new Sum(Curve::washout);
        washoutIntegral = new Sum(Curve::washoutIntegral);
    }

    double density(double origin, double offset) {
        return density.over(delays.countUpTo(origin, offset), origin, offset);
    }

    double washout(double origin, double offset) {
        int begun = delays.countUpTo(origin, offset);
        return delays.remaining(begun) + washout.over(begun, origin, offset);
    }

    double cumulative(double t) {
        double sum = 0;
        for (int i = delays.countUpTo(t, 0) - 1; i >= 0; i--) {
            sum += delays.masses[i] * curve.cumulative(t - delays.times[i]);
        }
        return sum;
    }

    double washoutIntegral(double t) {
        int begun = delays.countUpTo(t, 0);
        double waiting = begun == delays.size()
                ? 0
                : delays.remainingTime(begun, t) + delays.remaining(begun) * curve.washoutIntegral(0);
        return waiting + washoutIntegral.over(begun, t, 0);
    }

    void addBreakpoints(double until, List<Breakpoint> points) {
        Outline outline = curve.outline();
        for (int i = 0; i < delays.size() && delays.times[i] <= until; i++) {
            points.add(new Breakpoint(delays.times[i], 0, outline.singular));
            for (int k = 0; k < outline.kinks.length && delays.times[i] + outline.kinks[k] <= until; k++) {
                points.add(new Breakpoint(delays.times[i] + outline.kinks[k], 0, outline.singular));
            }
        }
    }

    double[] landmarks() {
        return Landmarks.delayed(curve.outline().landmarks, delays.times);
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
