package retort.cli.scenario.reactor;

import java.util.Map;
import retort.mixing.MixingModel;

/**
 * A model of the scenario, with the name that keys its result.
 *
 * @param found the parameters that were found from a degree of segregation
 */
record NamedModel(String name, MixingModel model, Map<String, Double> found) {}
