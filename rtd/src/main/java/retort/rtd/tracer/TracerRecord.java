package retort.rtd.tracer;

import java.util.Objects;
import retort.rtd.InvalidRtdException;
import retort.rtd.numerics.Digits;

/** The readings of one tracer test, as the instrument gave them. */
public final class TracerRecord {
    /** How the tracer was put in. */
    public enum Input {
        /** All at once. */
        PULSE,
        /** From time 0 on, or up to time 0 only, which is a washout. */
        STEP
    }

    private static final int FEWEST_READINGS = 3;

    /** Squares and sums of values up to this cannot overflow. */
    private static final double LARGEST = 1e60;

    final Trace trace;
    private final Input input;

    /**
     * @param time since the injection, ascending; readings before 0 serve only for the baseline
     * @param signal any quantity that is linear in the tracer's concentration
     */
    public TracerRecord(double[] time, double[] signal, Input input) {
        if (time.length != signal.length) {
            throw new InvalidRtdException(
                    "signal", "has " + signal.length + " readings, but there are " + time.length + " times");
        }
        for (int i = 0; i < time.length; i++) {
            requireModerate("time", i, time[i]);
            requireModerate("signal", i, signal[i]);
            if (i > 0 && time[i] <= time[i - 1]) {
                throw new InvalidRtdException(
                        "time",
                        i,
                        "time must increase, but " + Digits.of(time[i]) + " comes after " + Digits.of(time[i - 1]));
            }
        }
        this.trace = new Trace(time.clone(), signal.clone());
        this.input = Objects.requireNonNull(input, "input");
        int usable = time.length - trace.firstAtOrAfter(0);
        if (usable < FEWEST_READINGS) {
            throw new InvalidRtdException(
                    "time",
                    "at least " + FEWEST_READINGS + " readings are needed from the injection on, but there "
                            + (usable == 1 ? "is " : "are ") + usable);
        }
    }

    static void requireModerate(String name, int index, double value) {
        if (!(Math.abs(value) <= LARGEST)) {
            throw new InvalidRtdException(
                    name, index, "must be a number below 1e60 in size, but is " + Digits.of(value));
        }
    }

    /**
     * Whether the signal goes from one level to another and stays, as it does after a step. One that falls from its very
     * first reading does not count, since a stirred tank answers a pulse so.
     */
    public boolean looksLikeStep() {
        Trace coarse = trace.averaged(1 + trace.size() / 60);
        double change = coarse.value[coarse.size() - 1] - coarse.value[0];
        double steepest = 0;
        for (int k = 2; k <= coarse.size(); k++) {
            steepest = Math.min(steepest, coarse.slope(k - 2, k));
        }
        boolean waits = trace.time[0] < 0 || coarse.slope(0, 2) > 0.3 * steepest;
        return Math.abs(change) > 0.9 * (coarse.max() - coarse.min()) && (change > 0 || waits);
    }

    /** The times of all readings. */
    public double[] time() {
        return trace.time.clone();
    }

    /** All readings. */
    public double[] signal() {
        return trace.value.clone();
    }

    /** How the tracer was put in. */
    public Input input() {
        return input;
    }
}
