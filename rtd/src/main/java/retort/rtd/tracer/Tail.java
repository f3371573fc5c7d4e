package retort.rtd.tracer;

/**
 * How a record ends.
 *
 * @param level what is left at the end: of a pulse's peak, or of a step's way to its final level
 * @param decayTime the time constant with which that is falling; infinite if it is not falling
 * @param shareInDoubt the share of the tracer that would come after the end, at that rate. Where the signal of a pulse
 *     has settled off its baseline, the share of the area that this offset makes.
 */
public record Tail(double level, double decayTime, double shareInDoubt) {
    static final Tail COMPLETE = new Tail(0, Double.POSITIVE_INFINITY, 0);

    /** Whether enough is in doubt to change the moments noticeably. */
    public boolean isInDoubt() {
        return shareInDoubt > 0.02 || (shareInDoubt > 0.002 && (Math.abs(level) > 0.01 || !isFalling()));
    }

    /** Whether it is falling, so that it can be extended. */
    public boolean isFalling() {
        return Double.isFinite(decayTime);
    }
}
