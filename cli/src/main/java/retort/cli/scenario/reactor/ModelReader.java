package retort.cli.scenario.reactor;

import java.util.Map;
import retort.cli.input.Node;
import retort.cli.input.shape.Variant;
import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;

/** How one type of model is written in a scenario. {@link Models} lists them all. */
interface ModelReader {
    /** Its {@code type}, its meaning and its parameters. The field {@code name} is added. */
    Variant variant();

    /** Builds the model from a node that conforms, and refuses one that cannot describe the problem. */
    MixingModel read(Node model, ReactorProblem problem, Reading reading);

    /** The parameters of a model just read that the scenario left for Retort to find, by name. */
    default Map<String, Double> found(Node node, MixingModel model) {
        return Map.of();
    }

    /** A type that has no parameters and suits every problem. */
    record Plain(Variant variant, MixingModel model) implements ModelReader {
        @Override
        public MixingModel read(Node node, ReactorProblem problem, Reading reading) {
            return model;
        }
    }
}
