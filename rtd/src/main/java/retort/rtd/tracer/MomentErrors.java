package retort.rtd.tracer;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import retort.rtd.Rtd;

/**
 * The standard errors of a record's mean and variance, from the noise of its readings and the errors of the levels that
 * they are measured from, rounding included. A tail that is cut off adds to them; see {@link Tail}.
 */
public record MomentErrors(double mean, double variance) {
    /** A change δc in the signal moves the moment ∫ g·E dt by ∫ (g − its mean)·δc dt over the area. */
    static MomentErrors ofPulse(Trace used, Rtd rtd, double noise, double baselineError) {
        double area = used.area();
        double centre = rtd.mean();
        double spread = rtd.variance();
        DoubleUnaryOperator ofMean = t -> (t - centre) / area;
        DoubleUnaryOperator ofVariance = t -> ((t - centre) * (t - centre) - spread) / area;
        return new MomentErrors(
                Math.hypot(noise * scatter(used, ofMean), baselineError * sum(used, ofMean)),
                Math.hypot(noise * scatter(used, ofVariance), baselineError * sum(used, ofVariance)));
    }

    /**
     * A change δF moves it by −∫ g′·δF dt. An error in the level before the step enters F times W, and one in the level
     * after it times F. The three errors are given as shares of the step.
     */
    static MomentErrors ofStep(Trace used, Rtd rtd, double noise, double beforeError, double afterError) {
        double centre = rtd.mean();
        double[] errors = new double[2];
        for (int k = 0; k < errors.length; k++) {
            DoubleUnaryOperator slope = k == 0 ? t -> 1 : t -> 2 * (t - centre);
            double fromLevels = Math.hypot(
                    beforeError * sum(used, t -> slope.applyAsDouble(t) * rtd.washout(t)),
                    afterError * sum(used, t -> slope.applyAsDouble(t) * rtd.cumulative(t)));
            errors[k] = Math.hypot(noise * scatter(used, slope), fromLevels);
        }
        return new MomentErrors(errors[0], errors[1]);
    }

    private static double term(Trace trace, DoubleUnaryOperator g, int i) {
        double span = trace.time[Math.min(i + 1, trace.size() - 1)] - trace.time[Math.max(i - 1, 0)];
        return span / 2 * g.applyAsDouble(trace.time[i]);
    }

    private static double sum(Trace trace, DoubleUnaryOperator g) {
        return IntStream.range(0, trace.size())
                .mapToDouble(i -> term(trace, g, i))
                .sum();
    }

    private static double scatter(Trace trace, DoubleUnaryOperator g) {
        return Math.sqrt(IntStream.range(0, trace.size())
                .mapToDouble(i -> Math.pow(term(trace, g, i), 2))
                .sum());
    }
}
