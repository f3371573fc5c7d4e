package retort.cli.scenario.reactor;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import retort.cli.input.Node;
import retort.cli.input.shape.Field;
import retort.cli.input.shape.Shape;
import retort.cli.input.units.Dimension;
import retort.cli.input.units.Units;
import retort.cli.view.Numbers;
import retort.mixing.DynamicModel;
import retort.mixing.Feed;
import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.Start;
import retort.mixing.TimeCourse;
import retort.rtd.Rtd;

/**
 * The scenario's request for the outlet over time.
 *
 * @param tolerance what the error over time should stay under
 */
record Dynamics(Start start, List<Double> times, double tolerance) {
    private static final int MOST_TIMES = 10_000;

    private static final int DEFAULT_POINTS = 101;

    /** Following time costs far more than a steady state, and a plot needs fewer digits. */
    private static final double DEFAULT_TOLERANCE = 1e-6;

    /** By default the outlet is followed until this share of what was inside remains, or for about ten residence times. */
    private static final double REMAINING = 1e-3;

    private static final Field UNTIL = Field.optional(
            "until",
            Shape.quantity(Dimension.TIME).positive(),
            "The last time. The default is a little after all but a thousandth of the first contents have left.");
    private static final Field POINTS = Field.optional(
            "points", Shape.integer(2, MOST_TIMES), "How many even times from 0 to `until`. The default is 101.");
    private static final Field TIMES = Field.optional(
            "times",
            Shape.listOf(Shape.quantity(Dimension.TIME).nonNegative()).sized(1, MOST_TIMES),
            "In place of `until` and `points`: the times themselves.");
    private static final Field INITIAL = Field.optional(
            "initial",
            FeedReader.CONCENTRATIONS,
            "Start-up: what fills the vessel at time 0; `{}` is pure solvent. The default is the blended feed.");
    private static final Field PREVIOUS_FEED = Field.optional(
            "previousFeed",
            Shape.either(FeedReader.CONCENTRATIONS, Shape.listOf(FeedReader.CONCENTRATIONS)),
            "A change of feed: the vessel is steady on this feed until time 0. For unmixed `feeds`, a list with one"
                    + " composition for each.");
    private static final Field TEMPERATURE = Field.optional(
            "temperature",
            HeatReader.KELVIN,
            "Of `initial` or of `previousFeed`, under an energy balance. The default is the feed's.");
    private static final Field TOLERANCE = Field.optional(
            "tolerance",
            Shape.number().atLeast(1e-10).atMost(0.1),
            "The bound on the error over time. The default is 1e-6.");

    static final Field DYNAMICS = Field.optional(
            "dynamics",
            Shape.object(UNTIL, POINTS, TIMES, INITIAL, PREVIOUS_FEED, TEMPERATURE, TOLERANCE),
            "Adds the outlet over time, after start-up or a change of feed.");

    /** Returns null if the scenario asks for no dynamics. */
    static @Nullable Dynamics read(ReactorProblem problem, Reading reading) {
        Node node = DYNAMICS.find(reading.root());
        return node == null
                ? null
                : new Dynamics(
                        reading.attempt(
                                () -> start(node, problem, reading),
                                new Start.Filled(Map.of(), OptionalDouble.empty())),
                        times(node, problem.rtd(), reading.units()),
                        TOLERANCE.number(node, DEFAULT_TOLERANCE));
    }

    /** Returns a model's outlet over time, or null if it has none. What the user should know goes to {@code warn}. */
    @Nullable
    TimeCourse follow(MixingModel model, ReactorProblem problem, Consumer<String> warn) {
        if (!(model instanceof DynamicModel dynamic)) {
            warn.accept("this model has no dynamics, so only its steady result is given");
            return null;
        }
        TimeCourse response = dynamic.respond(problem.withTolerance(tolerance), start, times);
        if (!isAccurate(response)) {
            warn.accept("the estimated error over time, " + Numbers.brief(response.error(), 2)
                    + ", is above its tolerance, " + Numbers.brief(tolerance));
        }
        return response;
    }

    boolean isAccurate(@Nullable TimeCourse response) {
        return response == null || response.error() <= tolerance;
    }

    private static Start start(Node node, ReactorProblem problem, Reading reading) {
        OptionalDouble temperature = OptionalDouble.empty();
        if (TEMPERATURE.isIn(node)) {
            if (!HeatReader.hasBalance(reading.root())) {
                throw TEMPERATURE
                        .in(node)
                        .error("needs an \"energy\" balance: an isothermal reactor has one temperature");
            }
            temperature = OptionalDouble.of(HeatReader.kelvin(TEMPERATURE.in(node), reading));
        }
        if (PREVIOUS_FEED.isIn(node)) {
            if (INITIAL.isIn(node)) {
                throw INITIAL.in(node).error("cannot stand beside \"previousFeed\", which fixes what the vessel holds");
            }
            return new Start.Steady(previousFeeds(PREVIOUS_FEED.in(node), problem, reading), temperature);
        }
        if (INITIAL.isIn(node)) {
            return new Start.Filled(composition(INITIAL.in(node), problem, reading), temperature);
        }
        Map<String, Double> blend = new LinkedHashMap<>();
        problem.species().forEach(species -> blend.put(species, Roles.fed(problem, species)));
        return new Start.Filled(blend, temperature);
    }

    private static List<Feed> previousFeeds(Node field, ReactorProblem problem, Reading reading) {
        List<Feed> present = problem.feeds();
        if (field.is(Node.Type.LIST) && field.items().size() != present.size()) {
            throw field.error("must have one composition for each feed, " + present.size() + " in all");
        }
        List<Feed> feeds = new ArrayList<>();
        for (int k = 0; k < present.size(); k++) {
            Node composition = field.is(Node.Type.LIST) ? field.items().get(k) : field;
            feeds.add(new Feed(present.get(k).fraction(), composition(composition, problem, reading)));
        }
        return feeds;
    }

    private static Map<String, Double> composition(Node field, ReactorProblem problem, Reading reading) {
        for (Map.Entry<String, Node> entry : field.fields().entrySet()) {
            if (reading.knowsSpecies()) {
                String advice = " (a tracer that is washed out goes in the feed as 0)";
                Species.require(
                        entry.getKey().strip(), entry.getValue().location().key(), problem.species(), advice);
            }
        }
        return FeedReader.composition(field, reading);
    }

    private static List<Double> times(Node node, Rtd rtd, Units units) {
        List<Double> times = new ArrayList<>();
        if (TIMES.isIn(node)) {
            if (UNTIL.isIn(node) || POINTS.isIn(node)) {
                throw TIMES.in(node).error("gives the times themselves, so leave out \"until\" and \"points\"");
            }
            for (Node time : TIMES.items(node)) {
                times.add(units.convert(time, Dimension.TIME));
                if (times.size() > 1 && times.get(times.size() - 1) < times.get(times.size() - 2)) {
                    throw time.error("is earlier than the time before it");
                }
            }
            return times;
        }
        double until = UNTIL.isIn(node) ? UNTIL.quantity(node, units) : roundedUp(settlingTime(rtd));
        long points = POINTS.integer(node, DEFAULT_POINTS);
        for (int k = 0; k < points; k++) {
            times.add(until * k / (points - 1));
        }
        return times;
    }

    private static double settlingTime(Rtd rtd) {
        return rtd.mean() == 0 ? 1 : Math.min(10 * rtd.mean(), 1.2 * rtd.inverseWashout(REMAINING));
    }

    /** Rounds up to one significant digit, so that the times are round numbers. */
    private static double roundedUp(double time) {
        return BigDecimal.valueOf(time)
                .round(new MathContext(1, RoundingMode.UP))
                .doubleValue();
    }
}
