package retort.rtd.tracer;

import retort.rtd.Measured;

/**
 * A treated tracer record: its distribution, and what was found and assumed on the way there.
 *
 * @param record the raw readings
 * @param noise the standard deviation of one reading; 0 if the readings are too few or too clean to show any
 * @param height the area between a pulse and its baseline, or the size of a step; negative if tracer lowers the signal
 * @param isExtended whether the tail was continued beyond the last reading
 * @param quietBefore the time up to which the readings were only noise, and do not count in the moments; or 0
 * @param quietAfter the time from which they were only noise again; or that of the last reading
 */
public record Response(
        TracerRecord record,
        Measured rtd,
        MomentErrors errors,
        Baseline baseline,
        double noise,
        double height,
        Tail tail,
        boolean isExtended,
        double quietBefore,
        double quietAfter) {}
