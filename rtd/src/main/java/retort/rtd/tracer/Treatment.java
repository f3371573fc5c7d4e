package retort.rtd.tracer;

import java.util.Arrays;
import retort.rtd.InvalidRtdException;
import retort.rtd.numerics.Digits;
import retort.rtd.tracer.TracerRecord.Input;

/** How to turn readings into a distribution. Start from {@link #AUTOMATIC}. */
public final class Treatment {
    /** Finds the baseline and a step's final level in the record, and adds no tail. */
    public static final Treatment AUTOMATIC = new Treatment(Double.NaN, false, Double.NaN, false);

    private final double baseline;
    private final boolean drifting;
    private final double finalLevel;
    private final boolean extendsTail;

    private Treatment(double baseline, boolean drifting, double finalLevel, boolean extendsTail) {
        this.baseline = baseline;
        this.drifting = drifting;
        this.finalLevel = finalLevel;
        this.extendsTail = extendsTail;
    }

    /** With a known signal in the absence of tracer; for a step, the signal before it. */
    public Treatment withBaseline(double level) {
        TracerRecord.requireModerate("baseline", -1, level);
        return new Treatment(level, false, finalLevel, extendsTail);
    }

    /** With a sloping baseline, taken from both ends of the record. */
    public Treatment withDriftingBaseline() {
        return new Treatment(Double.NaN, true, finalLevel, extendsTail);
    }

    /** With a known level that a step would reach in the end. */
    public Treatment withFinalLevel(double level) {
        TracerRecord.requireModerate("finalLevel", -1, level);
        return new Treatment(baseline, drifting, level, extendsTail);
    }

    /** With a tail that was cut off continued as an exponential decay. */
    public Treatment withExtendedTail() {
        return new Treatment(baseline, drifting, finalLevel, true);
    }

    /**
     * Treats a record.
     *
     * @throws InvalidRtdException if it shows no tracer, or cannot be treated as asked
     */
    public Response apply(TracerRecord record) {
        Trace raw = record.trace;
        if (raw.max() == raw.min()) {
            throw new InvalidRtdException(
                    "signal", "the signal shows no tracer: it is constant at " + Digits.of(raw.max()));
        }
        double noise = raw.noise();
        Baseline found = findBaseline(record, noise);
        int first = raw.firstAtOrAfter(0);
        double[] time = Arrays.copyOfRange(raw.time, first, raw.size());
        double[] net = new double[time.length];
        Arrays.setAll(net, i -> raw.value[first + i] - found.at(time[i]));
        Trace trace = new Trace(time, net);
        return record.input() == Input.PULSE
                ? new PulseAnalysis(trace, found, noise).response(record, extendsTail)
                : new StepAnalysis(trace, found, noise).response(record, finalLevel - found.level(), extendsTail);
    }

    private Baseline findBaseline(TracerRecord record, double noise) {
        if (!Double.isNaN(baseline)) {
            return new Baseline(baseline, 0, 0, Baseline.Origin.GIVEN);
        }
        BaselineFinder finder = new BaselineFinder(record.trace, noise);
        if (record.input() == Input.PULSE) {
            return drifting ? finder.driftOfPulse() : finder.ofPulse();
        }
        return drifting ? finder.driftOfStep() : finder.ofStep();
    }
}
