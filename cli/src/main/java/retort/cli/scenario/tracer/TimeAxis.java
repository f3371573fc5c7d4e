package retort.cli.scenario.tracer;

import org.jspecify.annotations.Nullable;

/**
 * The times of the readings.
 *
 * @param values ascending; for clock times, in seconds from the first
 * @param unit null if neither the file nor the scenario names one
 * @param clockStart the first reading's clock time in seconds, on the scale of a stamp's; NaN if times are numbers
 */
record TimeAxis(double[] values, @Nullable TimeUnit unit, double clockStart) {
    boolean isClock() {
        return !Double.isNaN(clockStart);
    }
}
