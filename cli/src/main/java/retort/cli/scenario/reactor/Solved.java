package retort.cli.scenario.reactor;

import org.jspecify.annotations.Nullable;
import retort.mixing.MixingModel;
import retort.mixing.ReactorResult;
import retort.mixing.Response;

/** A model of the scenario and what it predicts: at steady state, and over time if that was asked. */
record Solved(
        String name,
        MixingModel model,
        ReactorResult result,
        @Nullable Response response) {}
