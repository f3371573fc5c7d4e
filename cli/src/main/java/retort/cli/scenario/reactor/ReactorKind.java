package retort.cli.scenario.reactor;

import java.util.ArrayList;
import java.util.List;
import retort.cli.input.Node;
import retort.cli.input.shape.Check;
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

/** The kind {@code reactor}. */
public final class ReactorKind implements Kind {
    static final Field RTD = Field.required("rtd", RtdReader.SHAPE, "The vessel's residence time distribution.");

    private static final Field TOLERANCE = Field.optional(
            "tolerance",
            Shape.number().atLeast(1e-13).atMost(0.1),
            "The bound on the numerical error of each conversion, and of each outlet concentration relative to the"
                    + " largest feed concentration. The default is 1e-7.");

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
        Reading reading = new Reading(document, document.units(), workspace, new ArrayList<>());
        Node root = document.root();
        Check check = new Check();
        List<Feed> feeds = check.attempt(() -> FeedReader.read(reading));
        List<Reaction> reactions =
                feeds == null ? null : check.attempt(() -> ReactionReader.read(reading, FeedReader.species(feeds)));
        Rtd rtd = check.attempt(
                () -> RtdReader.read(RTD.in(root), document, reading.units(), workspace, reading.warnings()));
        if (feeds == null || reactions == null || rtd == null) {
            throw check.failure();
        }
        ReactorProblem problem = HeatReader.addTo(ReactorProblem.of(reactions, feeds, rtd), reading)
                .withTolerance(TOLERANCE.number(root, ReactorProblem.DEFAULT_TOLERANCE));
        return new ReactorScenario(
                problem,
                Models.read(problem, reading),
                YieldReader.read(problem, root),
                Dynamics.read(problem, reading),
                reading.units(),
                reading.warnings());
    }
}
