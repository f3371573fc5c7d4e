package retort.rtd.tracer;

import java.util.Arrays;
import retort.rtd.InvalidRtdException;

/** Continues a record that was cut off. */
final class Exponentials {
    /** The trapezoid rule then errs by 0.1% of the added tail, and what is left after 14 time constants is 1e-6 of it. */
    private static final int PER_TIME_CONSTANT = 8;

    private static final int ADDED = 14 * PER_TIME_CONSTANT;

    private Exponentials() {}

    /** The trace, followed by limit + gap·exp(−(t − end)/decayTime). */
    static Trace continued(Trace trace, double limit, double gap, double decayTime) {
        double[] time = Arrays.copyOf(trace.time, trace.size() + ADDED);
        double[] value = Arrays.copyOf(trace.value, trace.size() + ADDED);
        for (int k = 1; k <= ADDED; k++) {
            time[trace.size() - 1 + k] = trace.end() + decayTime * k / PER_TIME_CONSTANT;
            value[trace.size() - 1 + k] = limit + (k < ADDED ? gap * Math.exp(-(double) k / PER_TIME_CONSTANT) : 0);
        }
        return new Trace(time, value);
    }

    static InvalidRtdException cannotExtend() {
        return new InvalidRtdException(
                "tail", "the tail cannot be extended, since the signal is not dying away at the end of the record");
    }
}
