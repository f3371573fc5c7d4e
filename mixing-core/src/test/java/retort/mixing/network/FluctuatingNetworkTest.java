package retort.mixing.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import retort.mixing.ReactorResult;
import retort.mixing.kinetics.Reaction;
import retort.mixing.micromixing.Segregated;
import retort.mixing.network.FluctuatingNetwork.Method;
import retort.rtd.Compartments;

class FluctuatingNetworkTest {
    private static final Reaction FIRST_ORDER = Reaction.of("A -> B", 1);

    /** One tank of volume 1, fed at 3 a quarter of the time and at 1 otherwise. */
    private static FluctuatingFlows surging(double pace) {
        return new FluctuatingFlows(
                List.of(new Compartments.Tank("tank", 1)),
                List.of(
                        new FluctuatingFlows.Pattern(
                                "low", List.of(flow("inlet", "tank", 1), flow("tank", "outlet", 1))),
                        new FluctuatingFlows.Pattern(
                                "high", List.of(flow("inlet", "tank", 3), flow("tank", "outlet", 3)))),
                List.of(
                        new FluctuatingFlows.Switch("low", "high", pace),
                        new FluctuatingFlows.Switch("high", "low", 3 * pace)));
    }

    /** Two tanks whose feed goes to the one, to the other, or past both, in a cycle. */
    private static FluctuatingFlows wandering(double pace) {
        return new FluctuatingFlows(
                List.of(new Compartments.Tank("a", 1), new Compartments.Tank("b", 0.5)),
                List.of(
                        new FluctuatingFlows.Pattern(
                                "both",
                                List.of(
                                        flow("inlet", "a", 1),
                                        flow("a", "b", 2),
                                        flow("b", "a", 1),
                                        flow("b", "outlet", 1))),
                        new FluctuatingFlows.Pattern("one", List.of(flow("inlet", "b", 2), flow("b", "outlet", 2))),
                        new FluctuatingFlows.Pattern("past", List.of(flow("inlet", "outlet", 0.5)))),
                List.of(
                        new FluctuatingFlows.Switch("both", "one", pace),
                        new FluctuatingFlows.Switch("one", "past", 2 * pace),
                        new FluctuatingFlows.Switch("past", "both", 4 * pace)));
    }

    private static Compartments.Flow flow(String from, String to, double rate) {
        return new Compartments.Flow(from, to, rate);
    }

    private static ReactorResult solve(FluctuatingFlows flows, Method method, long seed, Reaction... reactions) {
        return new FluctuatingNetwork(flows)
                .withMethod(method)
                .withSamples(4000)
                .withSeed(seed)
                .solve(Problems.of(flows.meanRtd(), reactions));
    }

    private static double variance(ReactorResult result, String species) {
        return result.variance().orElseThrow().concentration(species);
    }

    @Test
    void slowSwitchingBlendsTheSteadyStatesByFlow() {
        // Half the product leaves at A = 1/2, and half at 3/4.
        ReactorResult result = solve(surging(1e-9), Method.MOMENTS, 0, FIRST_ORDER);
        assertThat(result.outlet().concentration("A")).isCloseTo(0.625, within(1e-8));
        assertThat(variance(result, "A")).isCloseTo(0.125 * 0.125, within(1e-8));
    }

    @Test
    void fastSwitchingGivesTheMeanFlows() {
        ReactorResult result = solve(surging(1e7), Method.MOMENTS, 0, FIRST_ORDER);
        assertThat(result.outlet().concentration("A")).isCloseTo(1.5 / 2.5, within(1e-7));
        assertThat(variance(result, "A")).isCloseTo(0, within(1e-7));

        FluctuatingFlows flows = wandering(200);
        Reaction secondOrder = Reaction.of("2 A -> B", 1);
        ReactorResult simulated = solve(flows, Method.AUTO, 1, secondOrder);
        double steady = new Network()
                .solve(Problems.of(flows.meanFlows(), secondOrder))
                .outlet()
                .concentration("A");
        // What is left of the switching is of the order of one over its pace.
        assertThat(simulated.outlet().concentration("A")).isCloseTo(steady, within(4 * simulated.error() + 0.005));
    }

    @Test
    void theMeanYieldIsTheLaplaceTransformOfTheMeanRtd() {
        FluctuatingFlows flows = wandering(0.7);
        ReactorResult overRtd = new Segregated().solve(Problems.of(flows.meanRtd(), FIRST_ORDER));
        assertThat(solve(flows, Method.MOMENTS, 0, FIRST_ORDER).outlet().concentration("A"))
                .isCloseTo(overRtd.outlet().concentration("A"), within(1e-7));
        assertThat(flows.meanRtd().mean()).isCloseTo(flows.meanFlows().mean(), within(1e-12));
    }

    @Test
    void simulationScattersAboutTheMomentsAsItsStandardErrorSays() {
        FluctuatingFlows flows = wandering(0.7);
        Reaction[] reactions = {FIRST_ORDER, Reaction.of("B -> C", 0.5)};
        ReactorResult exact = solve(flows, Method.MOMENTS, 0, reactions);
        int seeds = 30;
        double squares = 0;
        double meanVariance = 0;
        for (int seed = 0; seed < seeds; seed++) {
            ReactorResult sample = solve(flows, Method.MONTE_CARLO, seed, reactions);
            double miss = sample.outlet().concentration("B") - exact.outlet().concentration("B");
            squares += Math.pow(
                            miss
                                    / sample.standardError()
                                            .orElseThrow()
                                            .concentrations()
                                            .get("B"),
                            2)
                    / seeds;
            meanVariance += variance(sample, "B") / seeds;
        }
        // χ²/30 lies in this range 99 times in 100.
        assertThat(squares).isBetween(0.46, 1.8);
        assertThat(meanVariance / variance(exact, "B")).isCloseTo(1, within(0.03));
    }

    @Test
    void theSameSeedGivesTheSameDigits() {
        assertThat(solve(surging(1), Method.MONTE_CARLO, 7, FIRST_ORDER).outlet())
                .isEqualTo(solve(surging(1), Method.MONTE_CARLO, 7, FIRST_ORDER).outlet());
    }

    @Test
    void aChainThatCanBeTrappedIsRefused() {
        assertThatThrownBy(() -> surging(0)).hasMessageContaining("every pattern must lead to every other");
    }
}
