package retort.cli.scenario.reactor;

import java.util.Optional;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.shape.TaggedShape;
import retort.cli.input.shape.Variant;
import retort.cli.scenario.rtd.FluctuatingReader;
import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.network.FluctuatingNetwork;
import retort.mixing.network.Network;

/** Reads the model that takes the RTD's description as the equipment. */
final class NetworkReader implements ModelReader {
    private static final String MOMENTS = "moments";
    private static final String MONTE_CARLO = "monte-carlo";

    private static final Field METHOD = Field.optional(
            "method",
            Shape.choice("auto", MOMENTS, MONTE_CARLO),
            "For `fluctuating` flows. The default, `auto`, takes the moment equations if every rate is first order.");
    private static final Field SAMPLES = Field.optional(
            "samples",
            Shape.integer(1000, 100_000_000),
            "For `fluctuating` flows: how many times Monte Carlo reads the outlet. The default is 100,000.");

    private static final Variant VARIANT = Variant.of(
            "network", "The RTD's own units, each ideally mixed, in the order written.", METHOD, SAMPLES, Seeds.SEED);

    @Override
    public Variant variant() {
        return VARIANT;
    }

    @Override
    public MixingModel read(Node model, ReactorProblem problem, Reading reading) {
        Node rtd = ReactorKind.RTD.in(reading.root());
        if (isFluctuating(rtd)) {
            return fluctuating(model, rtd, problem, reading);
        }
        for (Field field : VARIANT.fields()) {
            if (field.isIn(model)) {
                throw field.in(model).error("applies only to an RTD of the type \"fluctuating\"");
            }
        }
        Optional<String> obstacle = Network.obstacle(problem.rtd());
        if (obstacle.isPresent()) {
            throw model.error("\"network\" takes the RTD as the equipment itself, but " + obstacle.get());
        }
        refuseFluctuatingPart(rtd);
        return new Network(FeedReader.inlets(reading));
    }

    private static MixingModel fluctuating(Node model, Node rtd, ReactorProblem problem, Reading reading) {
        FluctuatingNetwork.Method method = switch (METHOD.text(model, "auto")) {
            case MOMENTS -> FluctuatingNetwork.Method.MOMENTS;
            case MONTE_CARLO -> FluctuatingNetwork.Method.MONTE_CARLO;
            default -> FluctuatingNetwork.Method.AUTO;
        };
        FluctuatingNetwork network = new FluctuatingNetwork(
                        FluctuatingReader.read(rtd, reading.document(), reading.units(), reading.workspace()))
                .withMethod(method)
                .withSamples(SAMPLES.integer(model, FluctuatingNetwork.DEFAULT_SAMPLES))
                .withSeed(Seeds.of(model, reading));
        if (method == FluctuatingNetwork.Method.MOMENTS && !network.hasMoments(problem)) {
            throw METHOD.in(model)
                    .error("the moment equations need first-order rates, and at most about a hundred tanks; use"
                            + " \"monte-carlo\"");
        }
        return network;
    }

    /** As a part of something else, fluctuating flows would be taken for the steady network of their mean RTD. */
    private static void refuseFluctuatingPart(Node node) {
        if (node.is(Node.Type.OBJECT)) {
            if (isFluctuating(node)) {
                throw node.error("\"network\" can follow fluctuating flows only when they are the whole of \"rtd\"");
            }
            node.fields().values().forEach(NetworkReader::refuseFluctuatingPart);
        } else if (node.is(Node.Type.LIST)) {
            node.items().forEach(NetworkReader::refuseFluctuatingPart);
        }
    }

    private static boolean isFluctuating(Node object) {
        Node type = TaggedShape.TYPE.find(object);
        return type != null && type.is(Node.Type.TEXT) && type.text().equals(FluctuatingReader.TYPE);
    }
}
