package retort.cli.scenario.reactor;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import retort.mixing.MixingModel;
import retort.mixing.ReactorResult;
import retort.mixing.TimeCourse;

/**
 * A model of the scenario and what it predicts: at steady state, and over time if that was asked.
 *
 * @param found the parameters that were found from a degree of segregation
 */
record Solved(
        String name,
        MixingModel model,
        Map<String, Double> found,
        ReactorResult result,
        @Nullable TimeCourse response) {}
