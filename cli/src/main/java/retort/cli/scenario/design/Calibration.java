package retort.cli.scenario.design;

import java.util.List;
import retort.cli.scenario.Document;

/**
 * What a calibration asks for.
 *
 * @param knobs the fields to estimate, each starting from its value in the scenario
 * @param weighted whether the readings' standard deviations are known, and need not be estimated from the scatter
 */
record Calibration(List<Knob> knobs, List<Measurement> measurements, boolean weighted) {
    /** The scenario under the conditions of one experiment, and what was measured there. */
    record Measurement(Document conditions, List<Reading> readings) {}

    /** One measured output. Its deviation is 1 if the readings are not weighted. */
    record Reading(Output output, double value, double deviation) {}

    List<Reading> readings() {
        return measurements.stream()
                .flatMap(measurement -> measurement.readings().stream())
                .toList();
    }
}
