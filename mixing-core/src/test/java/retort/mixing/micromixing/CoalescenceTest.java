package retort.mixing.micromixing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import retort.mixing.Feed;
import retort.mixing.FluidState;
import retort.mixing.ReactorException;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.kinetics.Reaction;
import retort.rtd.StirredTank;
import retort.rtd.TanksInSeries;

class CoalescenceTest {
    private static final List<Feed> UNMIXED = List.of(new Feed(0.5, Map.of("A", 2.0)), new Feed(0.5, Map.of("B", 2.0)));
    private static final ReactorProblem TWO_TANKS =
            ReactorProblem.of(List.of(Reaction.of("A + B -> C", 2)), UNMIXED, new TanksInSeries(2, 2));

    /** A in that vessel at ω = 2.5, from Curl's population balance solved on a grid. */
    private static final double POPULATION_BALANCE = 0.513974;

    private static double standardError(ReactorResult result, String species) {
        return result.standardError().orElseThrow().concentrations().get(species);
    }

    private static void assertNear(ReactorResult result, String species, double expected) {
        assertThat(result.outlet().concentration(species))
                .isCloseTo(expected, within(4 * standardError(result, species)));
    }

    @Test
    void theStandardErrorCoversNineteenInTwentyAndExceedsTheBias() {
        int seeds = 100;
        int covered = 0;
        double bias = 0;
        for (int seed = 0; seed < seeds; seed++) {
            ReactorResult result =
                    new Coalescence(2.5).withParticles(16_384).withSeed(seed).solve(TWO_TANKS);
            double deviations = (result.outlet().concentration("A") - POPULATION_BALANCE) / standardError(result, "A");
            covered += Math.abs(deviations) <= 2 ? 1 : 0;
            bias += deviations / seeds;
        }
        // That is 94.6 of 100, give or take 2.3.
        assertThat(covered).isBetween(89, 99);
        assertThat(bias).isCloseTo(0, within(0.5));
    }

    @Test
    void theSeedAndNotTheThreadsDecidesTheDigits() {
        Coalescence model = new Coalescence(1).withParticles(5000).withSeed(7);
        FluidState outlet = model.withThreads(1).solve(TWO_TANKS).outlet();
        assertThat(model.withThreads(3).solve(TWO_TANKS).outlet()).isEqualTo(outlet);
        assertThat(model.withSeed(8).solve(TWO_TANKS).outlet()).isNotEqualTo(outlet);
    }

    @Test
    void aTargetStandardErrorIsReached() {
        ReactorResult result = new Coalescence(2.5).withStandardError(7e-4).solve(TWO_TANKS);
        assertThat(result.converged()).isTrue();
        assertThat(standardError(result, "A")).isBetween(2e-4, 7e-4);
        assertNear(result, "A", POPULATION_BALANCE);
    }

    @Test
    void aTargetOutOfReachIsOwnedUpTo() {
        ReactorResult result = new Coalescence(2.5).withStandardError(1e-6).solve(TWO_TANKS);
        assertThat(result.converged()).isFalse();
        assertThat(result.warnings()).singleElement().asString().contains("too many");
    }

    @Test
    void aRunOfHoursIsRefusedAtOnce() {
        assertThatThrownBy(() -> new Coalescence(1e7).solve(TWO_TANKS))
                .isInstanceOf(ReactorException.class)
                .hasMessageContaining("collisions");
    }

    @Test
    void stiffFirstOrderKineticsGiveTheLaplaceTransform() {
        List<Reaction> chain = List.of(Reaction.of("A -> B", 1), Reaction.of("B -> C", 1e7), Reaction.of("C -> D", 2));
        ReactorResult result = new Coalescence(2)
                .withParticles(16_000)
                .solve(ReactorProblem.of(chain, Map.of("A", 1.0), new StirredTank(1)));
        assertNear(result, "C", 0.5 / 3);
    }

    @Test
    void orderZeroRunsOut() {
        // Douglas' segregated tank: X = D·(1 − exp(−1/D)).
        ReactorProblem problem = ReactorProblem.of(
                List.of(Reaction.of("A -> B", 2, Map.of("A", 0.0))), Map.of("A", 1.0), new StirredTank(1));
        assertNear(new Coalescence(0).withParticles(16_000).solve(problem), "B", -2 * Math.expm1(-0.5));
    }
}
