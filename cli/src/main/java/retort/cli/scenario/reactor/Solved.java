package retort.cli.scenario.reactor;

import retort.mixing.MixingModel;
import retort.mixing.ReactorResult;

/** A model of the scenario and what it predicts. */
record Solved(String name, MixingModel model, ReactorResult result) {}
