package retort.cli.scenario.reactor;

import java.util.List;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.scenario.Document;
import retort.cli.scenario.Kind;
import retort.cli.scenario.Scenario;
import retort.cli.scenario.Workspace;
import retort.cli.scenario.rtd.RtdReader;
import retort.mixing.Feed;
import retort.mixing.ReactorProblem;
import retort.mixing.kinetics.Reaction;
import retort.rtd.Rtd;
import retort.rtd.StirredTank;

/** The kind {@code reactor}. */
public final class ReactorKind implements Kind {
    static final Field RTD = Field.required("rtd", RtdReader.SHAPE, "The vessel's residence time distribution.");

    static final Field TOLERANCE = Field.optional(
            "tolerance",
            Shape.number().atLeast(1e-13).atMost(0.1),
            "The bound on the numerical error of each conversion, and of each outlet concentration relative to the"
                    + " largest feed concentration. The default is 1e-7.");

    /** Stands in for an RTD that is at fault. */
    private static final Rtd SUITS_EVERY_MODEL = new StirredTank(1);

    @Override
    public String name() {
        return "reactor";
    }

    @Override
    public String meaning() {
        return "What reactions give in a vessel of known RTD, under each state of mixing.";
    }

    @Override
    public List<Field> fields() {
        return List.of(
                ReactionReader.REACTIONS,
                FormulaReader.PARAMETERS,
                FeedReader.FEED,
                FeedReader.FEEDS,
                HeatReader.TEMPERATURE,
                HeatReader.ENERGY,
                RTD,
                Models.MODELS,
                YieldReader.YIELD,
                Dynamics.DYNAMICS,
                TOLERANCE);
    }

    @Override
    public Scenario read(Document document, Workspace workspace) {
        Reading reading = new Reading(document, workspace);
        ReactorProblem problem = problem(reading);
        List<NamedModel> models = reading.attempt(() -> Models.read(problem, reading), List.of());
        Yields yields = reading.attempt(() -> YieldReader.read(problem, reading), new Yields(List.of()));
        Dynamics dynamics =
                reading.attempt(() -> Dynamics.read(problem, reading)).orElse(null);
        reading.finish();
        return new ReactorScenario(problem, models, yields, dynamics, reading.units(), reading.warnings());
    }

    private static ReactorProblem problem(Reading reading) {
        Node root = reading.root();
        List<Feed> feeds = FeedReader.read(reading);
        List<Reaction> reactions = ReactionReader.read(reading, FeedReader.species(feeds));
        Rtd rtd = reading.attempt(
                () -> RtdReader.read(
                        RTD.in(root), reading.document(), reading.units(), reading.workspace(), reading.warnings()),
                SUITS_EVERY_MODEL);
        ReactorProblem isothermal = ReactorProblem.of(reactions, feeds, rtd);
        ReactorProblem heated = reading.attempt(() -> HeatReader.addTo(isothermal, reading), isothermal);
        return reading.attempt(
                () -> heated.withTolerance(TOLERANCE.number(root, ReactorProblem.DEFAULT_TOLERANCE)), heated);
    }
}
