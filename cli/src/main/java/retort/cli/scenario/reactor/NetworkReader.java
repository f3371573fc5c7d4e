package retort.cli.scenario.reactor;

import java.util.Optional;
import retort.cli.input.Node;
import retort.cli.input.shape.Variant;
import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.network.Network;

/** Reads the model that takes the RTD's description as the equipment. */
final class NetworkReader implements ModelReader {
    private static final Variant VARIANT =
            Variant.of("network", "The RTD's own units, each ideally mixed, in the order written.");

    @Override
    public Variant variant() {
        return VARIANT;
    }

    @Override
    public MixingModel read(Node model, ReactorProblem problem, Reading reading) {
        Optional<String> obstacle = Network.obstacle(problem.rtd());
        if (obstacle.isPresent()) {
            throw model.error("\"network\" takes the RTD as the equipment itself, but " + obstacle.get());
        }
        return new Network();
    }
}
