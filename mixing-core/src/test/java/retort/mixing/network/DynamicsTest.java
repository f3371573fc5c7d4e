package retort.mixing.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import retort.mixing.DynamicModel;
import retort.mixing.Feed;
import retort.mixing.ReactorProblem;
import retort.mixing.Start;
import retort.mixing.TimeCourse;
import retort.mixing.kinetics.Reaction;
import retort.mixing.micromixing.MaximumMixedness;
import retort.mixing.micromixing.Segregated;
import retort.rtd.ClosedDispersion;
import retort.rtd.Laminar;
import retort.rtd.PlugFlow;
import retort.rtd.Recycle;
import retort.rtd.Rtd;
import retort.rtd.Series;
import retort.rtd.StirredTank;
import retort.rtd.TanksInSeries;

class DynamicsTest {
    private static final List<DynamicModel> MODELS = List.of(new Network(), new Segregated(), new MaximumMixedness());
    private static final Start SOLVENT = new Start.Filled(Map.of(), OptionalDouble.empty());

    private static final Start FEED = new Start.Filled(Map.of("A", 1.0), OptionalDouble.empty());

    /** Several fall exactly on a jump of F. */
    private static final List<Double> TIMES = List.of(0.0, 0.25, 0.5, 0.8, 1.0, 1.7, 3.0);

    private static final double TOLERANCE = 1e-6;

    private static List<Rtd> vessels() {
        return List.of(
                new PlugFlow(1),
                new TanksInSeries(4, 1),
                new Recycle(3, 1),
                new ClosedDispersion(10, 1),
                new Laminar(1),
                Problems.row(3, 2),
                Problems.nested());
    }

    private static double[] concentrations(TimeCourse response, String species) {
        assertThat(response.error()).isLessThanOrEqualTo(TOLERANCE);
        return response.outlets().stream()
                .mapToDouble(fluid -> fluid.concentration(species))
                .toArray();
    }

    @Test
    void anInertStepGivesBackF() {
        for (Rtd rtd : vessels()) {
            for (DynamicModel model : MODELS) {
                TimeCourse step = model.respond(Problems.of(rtd).withTolerance(TOLERANCE), SOLVENT, TIMES);
                assertThat(concentrations(step, "A"))
                        .as("%s in %s", model, rtd)
                        .containsExactly(
                                TIMES.stream().mapToDouble(rtd::cumulative).toArray(), within(TOLERANCE));
            }
        }
    }

    @Test
    void firstOrderAnswersAChangeOfFeedAlikeInEveryModel() {
        Start richer = new Start.Steady(List.of(new Feed(1, Map.of("A", 3.0, "B", 1.0))), OptionalDouble.empty());
        for (Rtd rtd : vessels()) {
            ReactorProblem problem = Problems.of(rtd, Reaction.of("A -> B", 2), Reaction.of("B -> C", 1))
                    .withTolerance(TOLERANCE);
            double[] expected = concentrations(new Segregated().respond(problem, richer, TIMES), "B");
            for (DynamicModel model : List.of(new Network(), new MaximumMixedness())) {
                // Each has its own error, relative to a feed of about 2.
                assertThat(concentrations(model.respond(problem, richer, TIMES), "B"))
                        .as("%s in %s", model, rtd)
                        .containsExactly(expected, within(4 * TOLERANCE));
            }
        }
    }

    @Test
    void aSecondOrderTankStartsUpAlongItsRiccatiSolution() {
        // c′ = 1 − c − 2c² = −2(c − ½)(c + 1), from c = 0.
        double[] expected = TIMES.stream()
                .mapToDouble(t -> -Math.expm1(-3 * t) / (2 + Math.exp(-3 * t)))
                .toArray();
        ReactorProblem problem =
                Problems.of(new StirredTank(1), Reaction.of("2 A -> B", 1)).withTolerance(TOLERANCE);
        for (DynamicModel model : List.of(new StirredTankReactor(), new MaximumMixedness())) {
            assertThat(concentrations(model.respond(problem, SOLVENT, TIMES), "A"))
                    .containsExactly(expected, within(TOLERANCE));
        }
    }

    @Test
    void aZeroOrderReactantRunsOutAndComesBack() {
        // A tube holds back the feed until t = 1. The tank's own A, 0.2 − t/2, is gone at t = 0.4 like the tube's. Then
        // the tube sends A = 1/2, of which the tank would use 1/2 · τ = 1/4.
        Rtd rtd = new Series(List.of(new PlugFlow(1), new StirredTank(0.5)));
        ReactorProblem problem =
                Problems.of(rtd, Reaction.of("A -> B", 0.5, Map.of("A", 0.0))).withTolerance(TOLERANCE);
        TimeCourse response = new Network()
                .respond(problem, new Start.Filled(Map.of("A", 0.2), OptionalDouble.empty()), List.of(0.2, 0.9, 1.5));
        assertThat(concentrations(response, "A"))
                .containsExactly(new double[] {0.1, 0, -0.25 * Math.expm1(-1)}, within(TOLERANCE));
    }

    @Test
    void aDispersedTubeThatHasRunOutRecoversToItsSteadyState() {
        // At order 0 the steady conversion is k·τ, whatever the mixing, as long as A is left everywhere.
        ReactorProblem problem = Problems.of(new ClosedDispersion(5, 1), Reaction.of("A -> B", 0.6, Map.of("A", 0.0)))
                .withTolerance(1e-4);
        TimeCourse response = new Network()
                .respond(problem, new Start.Filled(Map.of("A", 0.05), OptionalDouble.empty()), List.of(0.1, 8.0));
        assertThat(response.outlets().get(0).concentration("A")).isCloseTo(0, within(1e-4));
        assertThat(response.outlets().get(1).concentration("A")).isCloseTo(0.4, within(1e-4));
    }

    @Test
    void longTimesGiveTheSteadyResult() {
        ReactorProblem problem = Problems.of(
                        Problems.nested(), Reaction.of("2 A -> B", 3), Reaction.of("B -> C", 1, Map.of("B", 0.5)))
                .withTolerance(TOLERANCE);
        for (DynamicModel model : MODELS) {
            assertThat(concentrations(model.respond(problem, SOLVENT, List.of(12.0)), "C")[0])
                    .isCloseTo(model.solve(problem).outlet().concentration("C"), within(2 * TOLERANCE));
        }
    }

    @Test
    void aTankLitByAHotFeedStaysLitWhenTheFeedCools() {
        ReactorProblem problem =
                Problems.exothermic(new StirredTank(1), 0.03, 80).withTolerance(TOLERANCE);
        Start hot = new Start.Steady(problem.feeds(), OptionalDouble.of(330));
        double lit = Problems.outlets(new StirredTankReactor().solve(problem), "A")[2];
        for (DynamicModel model : List.of(new Network(), new MaximumMixedness())) {
            assertThat(concentrations(model.respond(problem, hot, List.of(60.0)), "A")[0])
                    .isCloseTo(lit, within(TOLERANCE));
        }
    }

    @Test
    void aLaminarTubeBehindATankFollowsAReactantThatRunsOut() {
        // The tank, started full, sends c(s) = 1 − kτ(1 − exp(−s/τ)). A streamline of age a takes k·a from that, or
        // all.
        double k = 1;
        double tank = 0.3;
        double t = 1.1;
        int strips = 100_000;
        double expected = Math.max(0, 1 - k * t) / (4 * t * t);
        for (int i = 0; i < strips; i++) {
            double age = 0.5 + (t - 0.5) * (i + 0.5) / strips;
            double entering = 1 + k * tank * Math.expm1(-(t - age) / tank);
            expected += Math.max(0, entering - k * age) / (2 * age * age * age) * (t - 0.5) / strips;
        }
        Rtd rtd = new Series(List.of(new StirredTank(tank), new Laminar(1)));
        ReactorProblem problem =
                Problems.of(rtd, Reaction.of("A -> B", k, Map.of("A", 0.0))).withTolerance(TOLERANCE);
        TimeCourse response = new Network().respond(problem, FEED, List.of(t));
        assertThat(concentrations(response, "A")[0]).isCloseTo(expected, within(TOLERANCE));
    }

    @Test
    void aReactionOfAnySpeedCanBeFollowed() {
        // So fast a reaction leaves no A, and B arrives as a tracer would.
        for (Rtd rtd : List.of(new StirredTank(1), new Recycle(2, 1), new ClosedDispersion(10, 1))) {
            ReactorProblem problem =
                    Problems.of(rtd, Reaction.of("A -> B", 1e100)).withTolerance(TOLERANCE);
            assertThat(concentrations(new Network().respond(problem, SOLVENT, List.of(0.8)), "B")[0])
                    .as("%s", rtd)
                    .isCloseTo(rtd.cumulative(0.8), within(TOLERANCE));
        }
    }
}
