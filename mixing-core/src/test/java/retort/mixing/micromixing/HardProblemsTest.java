package retort.mixing.micromixing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import retort.mixing.Energy;
import retort.mixing.Feed;
import retort.mixing.MixingModel;
import retort.mixing.ReactorException;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.kinetics.RateConstant;
import retort.mixing.kinetics.RateLaw;
import retort.mixing.kinetics.Reaction;
import retort.rtd.PlugFlow;
import retort.rtd.Recycle;
import retort.rtd.Rtd;
import retort.rtd.StirredTank;
import retort.rtd.TanksInSeries;

/** Fronts, poles and thousands of point masses: each ends in a right result, an honest error or a named cause. */
class HardProblemsTest {
    private static final Map<String, Double> FEED = Map.of("A", 1.0);

    private static ReactorProblem secondOrder(Rtd rtd) {
        return ReactorProblem.of(List.of(Reaction.of("A -> B", 5, Map.of("A", 2.0))), FEED, rtd);
    }

    private static ReactorProblem formula(String rate) {
        return ReactorProblem.of(
                List.of(Reaction.of("A -> B", new RateLaw.Formula(rate, Map.of()))), FEED, new TanksInSeries(2, 1));
    }

    @Test
    void exchangeNamesTheStateAtThePoleOfARate() {
        assertThatThrownBy(() -> new ExchangeWithMean(1).solve(formula("1/(A - 0.6)")))
                .isInstanceOf(ReactorException.class)
                .hasMessageContaining("A -> B")
                .hasMessageFindingMatch("at A = 0\\.(6|599)");
    }

    @Test
    void exchangeFollowsAFlameToTheAccuracyThatItClaims() {
        RateLaw law = new RateLaw.PowerLaw(new RateConstant(0.05, 300, 1e5), Map.of());
        ReactorProblem flame = ReactorProblem.of(
                        List.of(Reaction.of("A -> B", law).withHeatOfReaction(-600)), FEED, new StirredTank(1))
                .withTemperature(300)
                .withEnergy(new Energy.Adiabatic(1))
                .withTolerance(0.02);
        ReactorResult result = new ExchangeWithMean(3).solve(flame);
        assertThat(result.converged()).isTrue();
        // The fixed point of the tank's mean, by SciPy's Radau and Brent's method.
        assertThat(result.outlet().conversion("A")).isCloseTo(0.980406, within(result.error()));
    }

    @Test
    void coalescenceDoesNotPassOffGrowthThatOutrunsTheWashout() {
        // ∫ exp(3t)·E dt is infinite in two tanks, whose E falls as exp(−2t).
        ReactorProblem growth = ReactorProblem.of(List.of(Reaction.of("A -> 2 A", 3)), FEED, new TanksInSeries(2, 1));
        ReactorResult result = new Coalescence(1).withParticles(1000).solve(growth);
        assertThat(result.converged()).isFalse();
        assertThat(result.warnings()).singleElement().asString().contains("blow up", "A -> 2 A");
    }

    @Test
    void coalescenceRefusesAnOutletBelowAbsoluteZero() {
        ReactorProblem freezing = ReactorProblem.of(
                        List.of(Reaction.of("A -> B", 3).withHeatOfReaction(1000)), FEED, new StirredTank(1))
                .withTemperature(300)
                .withEnergy(new Energy.Adiabatic(1));
        assertThatThrownBy(() -> new Coalescence(1).withParticles(100).solve(freezing))
                .hasMessageContaining("absolute zero");
    }

    @Test
    void coalescenceSamplesASmallFeedOrRefusesIt() {
        // Nothing mixes and nothing reacts, so none of B is converted.
        ReactorResult result = new Coalescence(0).withParticles(100).solve(dosed(1e-3));
        double standardError = result.standardError().orElseThrow().conversion("B");
        assertThat(standardError).isLessThan(0.3);
        assertThat(result.outlet().conversion("B")).isCloseTo(0, within(4 * standardError));
        assertThatThrownBy(() -> new Coalescence(1).solve(dosed(1e-7))).hasMessageContaining("1e-7 of the flow");
    }

    private static ReactorProblem dosed(double fraction) {
        List<Feed> feeds = List.of(new Feed(1 - fraction, FEED), new Feed(fraction, Map.of("B", 1.0)));
        return ReactorProblem.of(List.of(Reaction.of("A + B -> C", 1)), feeds, new PlugFlow(1));
    }

    @Test
    void ratesBeyondDoublePrecisionAreRefusedByName() {
        ReactorProblem instant = ReactorProblem.of(List.of(Reaction.of("A -> B", 1e90)), FEED, new StirredTank(1));
        for (MixingModel model : List.of(new MaximumMixedness(), new ExchangeWithMean(1), new Coalescence(1))) {
            assertThatThrownBy(() -> model.solve(instant)).hasMessageContaining("A -> B runs 1e+90 times as fast");
        }
        ReactorProblem dilute =
                ReactorProblem.of(List.of(Reaction.of("2 A -> B", 1e200)), Map.of("A", 1e-200), new StirredTank(1));
        assertThatThrownBy(() -> new Segregated().solve(dilute)).hasMessageContaining("2 A -> B are too small");
    }

    @Test
    void anInstantaneousReactionInATankRunsAsFastAsTheFeedsMix() {
        // A − B decays to ±2·exp(−hα) in each half of the flow, and ∫ exp(−hα)·E dα is 1/(1 + hτ).
        List<Feed> apart = List.of(new Feed(0.5, Map.of("A", 2.0)), new Feed(0.5, Map.of("B", 2.0)));
        ReactorProblem problem = ReactorProblem.of(List.of(Reaction.of("A + B -> C", 1e10)), apart, new StirredTank(1));
        ReactorResult result = new ExchangeWithMean(1).solve(problem);
        assertThat(result.converged()).isTrue();
        assertThat(result.outlet().concentration("A")).isCloseTo(0.5, within(1e-7));
    }

    @Test
    void aLongStiffChainMatchesSciPy() {
        List<Reaction> chain = new ArrayList<>(List.of(Reaction.of("2 A -> S1", 2)));
        for (int i = 1; i < 40; i++) {
            chain.add(Reaction.of("S" + i + " + A -> S" + (i + 1), i % 2 == 0 ? 5e6 : 5));
        }
        ReactorResult result = new Segregated().solve(ReactorProblem.of(chain, FEED, new TanksInSeries(2, 1)));
        // LSODA at 1e-11, with the outlet as one more component.
        assertThat(result.outlet().concentration("A")).isCloseTo(0.126164643, within(1e-7));
    }

    @Test
    void aFastTransferFeelsEachOfThousandsOfPointMasses() {
        // A tank leaves c = (√21 − 1)/10. The share 1/Rτ of it is fresh, segregated feed, which by the convexity of
        // the rate lowers the outlet by 5(1 − c)²/(1 + 10c) over Rτ.
        double tank = (Math.sqrt(21) - 1) / 10;
        double lowering = 5 * (1 - tank) * (1 - tank) / (1 + 10 * tank);
        ReactorProblem loop = secondOrder(new Recycle(1000, 1));
        double mixed = new MaximumMixedness().solve(loop).outlet().concentration("A");
        ReactorResult result = new TwoEnvironment(1e6).solve(loop);
        assertThat(result.converged()).isTrue();
        assertThat(result.outlet().concentration("A")).isCloseTo(mixed - lowering / 1e6, within(result.error()));
    }

    @Test
    void spreadingPointMassesIsPartOfTheErrorNearExhaustion() {
        // At order 0 with kτ = 1 the loop just runs dry. A very fast transfer is maximum mixedness, the ideal loop.
        ReactorProblem loop = ReactorProblem.of(
                        List.of(Reaction.of("A -> B", 1, Map.of("A", 0.0))), FEED, new Recycle(190, 1))
                .withTolerance(1e-5);
        ReactorResult result = new TwoEnvironment(1e8).solve(loop);
        assertThat(result.converged()).isTrue();
        assertThat(result.outlet().concentration("A")).isCloseTo(0, within(1e-5));
    }

    @Test
    void exchangeReachesItsToleranceAtARecycleRatioOfHundreds() {
        // First order: the Laplace transform of the loop's RTD.
        double ratio = 300;
        double pass = Math.exp(-1 / (1 + ratio));
        ReactorResult result = new ExchangeWithMean(100)
                .solve(ReactorProblem.of(List.of(Reaction.of("A -> B", 1)), FEED, new Recycle(ratio, 1))
                        .withTolerance(1e-6));
        assertThat(result.converged()).isTrue();
        assertThat(result.outlet().concentration("A")).isCloseTo(pass / (1 + ratio - ratio * pass), within(1e-6));
    }
}
