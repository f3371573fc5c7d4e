package retort.rtd.tracer;

/**
 * What the instrument would have read without tracer.
 *
 * @param level at time 0
 * @param slope its drift per unit time
 * @param standardError of the level, from the noise of the readings that it was taken from
 * @param origin how it was found
 */
public record Baseline(double level, double slope, double standardError, Origin origin) {
    /** Where a baseline comes from. */
    public enum Origin {
        /** The caller gave it. */
        GIVEN,
        /** The readings before the tracer arrives. */
        START,
        /** Those, and the readings after it has gone. */
        BOTH_ENDS,
        /** The record shows no level before the tracer, so 0 is taken. */
        NONE_SHOWN
    }

    /** The baseline at a time. */
    public double at(double t) {
        return level + slope * t;
    }
}
