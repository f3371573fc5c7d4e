package retort.cli.scenario.tracer;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a tracer test, as they were written.
 *
 * @param inlet one value for each time, with NaN where there is none; empty if the inlet was not measured
 * @param file how they were read from a file; null if they stand in the scenario
 */
record Readings(
        TimeAxis axis,
        double[] signal,
        double[] inlet,
        List<Note> notes,
        @Nullable FileAccount file,
        List<String> warnings) {

    /** Words between or beside the readings, with the time of the reading that they precede or accompany. */
    record Note(String text, int line, double time) {}

    /**
     * What a file turned out to be.
     *
     * @param timeColumn with the others, as messages name it; the inlet's is "" if there is none
     * @param signalName the signal's heading without its unit, or ""
     * @param otherColumns the columns of numbers that were not used
     */
    record FileAccount(
            String name,
            String format,
            String timeColumn,
            String signalColumn,
            String inletColumn,
            String signalName,
            String signalUnit,
            List<String> otherColumns) {}

    String signalUnit() {
        return file == null ? "" : file.signalUnit();
    }
}
