package retort.cli.scenario.reactor;

import java.util.Map;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.shape.Variant;
import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.micromixing.Coalescence;

/** Reads the Monte Carlo model. */
final class CoalescenceReader implements ModelReader {
    private static final Field FREQUENCY = Field.optional(
            "frequency", PartialModelReader.RATE, "The collisions that each element takes part in per unit time.");
    private static final Field PARTICLES = Field.optional(
            "particles",
            Shape.integer(1, Coalescence.MAX_PARTICLES),
            "How many elements' exits are sampled. The default is 100,000.");
    private static final Field STANDARD_ERROR = Field.optional(
            "standardError",
            Shape.number().atLeast(1e-6).atMost(1),
            "In place of `particles`: the standard error to reach in each conversion, and in each outlet concentration"
                    + " relative to the largest feed concentration.");

    private final PartialModelReader<Coalescence> partial = new PartialModelReader<>(
            Variant.of(
                    "coalescence",
                    "Elements that leave together meet in pairs and share their contents (Curl), by Monte Carlo.",
                    FREQUENCY,
                    PartialModelReader.SEGREGATION,
                    PARTICLES,
                    STANDARD_ERROR,
                    Seeds.SEED),
            FREQUENCY,
            Coalescence::new,
            Coalescence::withSegregation,
            model -> ((Coalescence) model).frequency());

    @Override
    public Variant variant() {
        return partial.variant();
    }

    @Override
    public MixingModel read(Node model, ReactorProblem problem, Reading reading) {
        Coalescence coalescence = partial.read(model, problem, reading)
                .withSeed(Seeds.of(model, reading))
                .withThreads(reading.workspace().threads());
        if (!STANDARD_ERROR.isIn(model)) {
            return coalescence.withParticles(PARTICLES.integer(model, Coalescence.DEFAULT_PARTICLES));
        }
        if (PARTICLES.isIn(model)) {
            throw STANDARD_ERROR.in(model).error("decides the number of particles, so leave out \"particles\"");
        }
        return coalescence.withStandardError(STANDARD_ERROR.number(model));
    }

    @Override
    public Map<String, Double> found(Node node, MixingModel model) {
        return partial.found(node, model);
    }
}
