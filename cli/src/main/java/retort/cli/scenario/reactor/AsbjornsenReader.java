package retort.cli.scenario.reactor;

import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.shape.Variant;
import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.network.AsbjornsenGrid;

/** Reads the triangular grid of tanks for two unmixed feeds. */
final class AsbjornsenReader implements ModelReader {
    private static final Field STREAMS = Field.optional(
            "streams",
            Shape.integer(1, AsbjornsenGrid.MAX_STREAMS),
            "How many parallel streams each feed is split into. The default is 3.");
    private static final Field WITHDRAWAL = Field.optional(
            "withdrawal",
            Shape.number().atLeast(1e-9).atMost(1),
            "The share of each tank's flow that goes to the outlet. Near 0 the grid is an ideal tank, and at 1 the feeds"
                    + " never meet. The default is 0.1.");

    private static final Variant VARIANT = Variant.of(
            "asbjornsen",
            "Two unmixed feeds meet stage by stage in a triangle of tanks, which has the RTD of one stirred tank at the"
                    + " RTD's mean residence time.",
            STREAMS,
            WITHDRAWAL);

    @Override
    public Variant variant() {
        return VARIANT;
    }

    @Override
    public MixingModel read(Node model, ReactorProblem problem, Reading reading) {
        if (problem.feeds().size() != 2) {
            throw model.error(
                    "needs two unmixed \"feeds\", but there " + (problem.feeds().size() == 1 ? "is one" : "are more"));
        }
        if (problem.rtd().mean() == 0) {
            throw model.error("needs a mean residence time above 0");
        }
        return new AsbjornsenGrid((int) STREAMS.integer(model, 3), WITHDRAWAL.number(model, 0.1));
    }
}
