package retort.rtd.tracer;

import retort.rtd.Measured;

/** A treated tracer record: its distribution, and what was found and assumed on the way there. */
public final class Response {
    private final TracerRecord record;
    private final Measured rtd;
    private final MomentErrors errors;
    private final Baseline baseline;
    private final double noise;
    private final double height;
    private final Tail tail;
    private final boolean isExtended;
    private final double firstTimeUsed;
    private final double lastTimeUsed;

    Response(
            TracerRecord record,
            Measured rtd,
            MomentErrors errors,
            Baseline baseline,
            double noise,
            double height,
            Tail tail,
            boolean isExtended,
            double firstTimeUsed,
            double lastTimeUsed) {
        this.record = record;
        this.rtd = rtd;
        this.errors = errors;
        this.baseline = baseline;
        this.noise = noise;
        this.height = height;
        this.tail = tail;
        this.isExtended = isExtended;
        this.firstTimeUsed = firstTimeUsed;
        this.lastTimeUsed = lastTimeUsed;
    }

    /** The raw readings. */
    public TracerRecord record() {
        return record;
    }

    /** The distribution that they show. */
    public Measured rtd() {
        return rtd;
    }

    /** The standard errors of its mean and variance. */
    public MomentErrors errors() {
        return errors;
    }

    /** What the instrument would have read without tracer. */
    public Baseline baseline() {
        return baseline;
    }

    /** The standard deviation of one reading; 0 if the readings are too few or too clean to show any. */
    public double noise() {
        return noise;
    }

    /** The area between a pulse and its baseline, or the size of a step; negative if tracer lowers the signal. */
    public double height() {
        return height;
    }

    /** How the record ends. */
    public Tail tail() {
        return tail;
    }

    /** Whether the tail was continued beyond the last reading. */
    public boolean isExtended() {
        return isExtended;
    }

    /** The time from which the readings count in the moments. It is 0 unless the earlier ones are only noise. */
    public double firstTimeUsed() {
        return firstTimeUsed;
    }

    /** The time of the last reading that counts in the moments. Any later ones are only noise. */
    public double lastTimeUsed() {
        return lastTimeUsed;
    }
}
