package retort.cli.scenario.reactor;

import retort.mixing.MixingModel;

/** A model of the scenario, with the name that keys its result. */
record NamedModel(String name, MixingModel model) {}
