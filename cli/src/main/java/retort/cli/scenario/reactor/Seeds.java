package retort.cli.scenario.reactor;

import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;

/** The seed of a Monte Carlo model. */
final class Seeds {
    /** The whole numbers that JSON keeps exactly. */
    private static final long MAX_SEED = 1L << 53;

    /** Any large odd number serves to give the points of a sweep unrelated seeds. */
    private static final long STRIDE = 0xD1342543DE82EF95L;

    static final Field SEED = Field.optional(
            "seed", Shape.integer(-MAX_SEED, MAX_SEED), "The same seed gives the same digits. The default is 1.");

    private Seeds() {}

    /** Returns a model's seed at the present point of a sweep. */
    static long of(Node model, Reading reading) {
        return SEED.integer(model, 1) + STRIDE * reading.workspace().point();
    }
}
