package retort.mixing.micromixing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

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
import retort.rtd.Laminar;
import retort.rtd.Measured;
import retort.rtd.PlugFlow;
import retort.rtd.Recycle;
import retort.rtd.Rtd;
import retort.rtd.StirredTank;
import retort.rtd.TanksInSeries;

/** Plug flow, segregation and maximum mixedness where the seeded families do not reach. */
class LimitingModelsTest {
    private static final MixingModel SEGREGATED = new Segregated();
    private static final MixingModel MIXED = new MaximumMixedness();

    private static ReactorProblem secondOrder(double k, Rtd rtd) {
        return ReactorProblem.of(List.of(Reaction.of("A -> B", k, Map.of("A", 2.0))), Map.of("A", 1.0), rtd);
    }

    private static double outlet(MixingModel model, ReactorProblem problem, String species) {
        ReactorResult result = model.solve(problem);
        assertThat(result.warnings()).isEmpty();
        return result.outlet().concentration(species);
    }

    @Test
    void theHeavyTailOfLaminarFlowIsCounted() {
        // Denbigh's closed form: X = D·(1 − (D/2)·ln(1 + 2/D)).
        for (double d : new double[] {1e-4, 2, 500}) {
            double conversion = d * (1 - d / 2 * Math.log1p(2 / d));
            assertThat(outlet(SEGREGATED, secondOrder(d, new Laminar(1)), "B")).isCloseTo(conversion, within(1e-7));
        }
        assertThat(MIXED.solve(secondOrder(2, new Laminar(1))).segregation()).isNaN();
    }

    @Test
    void anEnormousRecycleRatioIsAStirredTank() {
        // c + 2c² = 1, from which the loop differs by about 1/ratio.
        assertThat(outlet(MIXED, secondOrder(2, new Recycle(1e7, 1)), "A")).isCloseTo(0.5, within(2e-7));
    }

    @Test
    void aBypassLeavesTheFeedAsItIs() {
        for (MixingModel model : List.of(new PlugFlowReactor(), SEGREGATED, MIXED)) {
            assertThat(outlet(model, secondOrder(2, new PlugFlow(0)), "A")).isEqualTo(1);
        }
    }

    @Test
    void foglersTracerRecordGivesTheBooksConversions() {
        double[] time = {0, 5, 10, 15, 20, 30, 40, 50, 70, 100, 150, 200};
        double[] signal = {112, 95.8, 82.2, 70.6, 60.9, 45.6, 34.5, 26.3, 15.7, 7.67, 2.55, 0.9};
        ReactorProblem problem = ReactorProblem.of(
                List.of(Reaction.of("2 A -> B", 0.005)), Map.of("A", 8.0), Measured.ofPulse(time, signal));
        assertThat(SEGREGATED.solve(problem).outlet().conversion("A")).isCloseTo(0.61, within(0.01));
        assertThat(MIXED.solve(problem).outlet().conversion("A")).isCloseTo(0.56, within(0.01));
    }

    @Test
    void unmixedFeedsMeetOnlyIfTheFluidMixes() {
        ReactorProblem problem = ReactorProblem.of(
                List.of(Reaction.of("A + B -> C", 2)),
                List.of(new Feed(0.5, Map.of("A", 2.0)), new Feed(0.5, Map.of("B", 2.0))),
                new StirredTank(1));
        assertThat(outlet(SEGREGATED, problem, "C")).isZero();
        assertThat(outlet(MIXED, problem, "C")).isCloseTo(0.5, within(1e-7));
    }

    @Test
    void aTraceBesideABulkSpeciesIsConvertedAsAccurately() {
        ReactorProblem problem = ReactorProblem.of(
                List.of(Reaction.of("A + W -> C", 0.04)), Map.of("A", 1e-12, "W", 50.0), new TanksInSeries(2, 1));
        for (MixingModel model : List.of(SEGREGATED, MIXED)) {
            // First order with k = 2, so (1 + 2/2)⁻² is left.
            assertThat(model.solve(problem).outlet().conversion("A")).isCloseTo(0.75, within(1e-7));
        }
    }

    @Test
    void adiabaticFluidKeepsItsHeatOfReaction() {
        RateLaw law = new RateLaw.PowerLaw(new RateConstant(0.004, 300, 50_000), Map.of());
        ReactorProblem problem = ReactorProblem.of(
                        List.of(Reaction.of("A -> B", law).withHeatOfReaction(-1e5)),
                        Map.of("A", 2000.0),
                        new TanksInSeries(3, 100))
                .withTemperature(300)
                .withEnergy(new Energy.Adiabatic(4e6));
        ReactorResult result = SEGREGATED.solve(problem);
        // From SciPy's LSODA with Gauss quadrature.
        assertThat(result.outlet().conversion("A")).isCloseTo(0.5982834264, within(1e-7));
        assertThat(result.outlet().temperature().orElseThrow()).isCloseTo(300 + 50 * 0.5982834264, within(1e-5));
    }

    @Test
    void aSecondSteadyStateIsReported() {
        // The three roots of 1 − c = k·c/(1 + K·c)² sum to 1 − 2/K and multiply to 1/K². k puts one at 0.6.
        double saturation = 20;
        double sum = 1 - 2 / saturation;
        double high = 0.6;
        double k = (1 - high) * Math.pow(1 + saturation * high, 2) / high;
        double low = (sum - high - Math.sqrt(Math.pow(sum - high, 2) - 4 / (high * saturation * saturation))) / 2;
        RateLaw law = new RateLaw.Formula("k*A/(1+K*A)^2", Map.of("k", k, "K", saturation));
        ReactorResult result = MIXED.solve(
                ReactorProblem.of(List.of(Reaction.of("A -> B", law)), Map.of("A", 1.0), new StirredTank(1)));
        assertThat(result.converged()).isTrue();
        assertThat(result.outlet().concentration("A")).isCloseTo(high, within(1e-7));
        assertThat(low).isCloseTo(0.01460, within(5e-6));
        assertThat(result.warnings()).singleElement().asString().contains("reacted fluid ends at A = 0.0146");
    }

    @Test
    void aStartThatTakesThousandsOfResidenceTimesToForgetIsForgotten() {
        // At kτ = 1 the tank is on the verge of ignition: B − B₀ = B·(1 + B₀ − B), so B² − B₀·B − B₀ = 0.
        double seed = 1e-5;
        ReactorProblem problem = ReactorProblem.of(
                List.of(Reaction.of("A + B -> 2 B", 1)), Map.of("A", 1.0, "B", seed), new StirredTank(1));
        double expected = (seed + Math.sqrt(seed * seed + 4 * seed)) / 2;
        assertThat(outlet(MIXED, problem, "B")).isCloseTo(expected, within(1e-7 * seed));
    }

    @Test
    void aBlowUpMattersOnlyIfFluidStaysLongEnoughToMeetIt() {
        // b = 1/(1 − t).
        ReactorProblem problem =
                ReactorProblem.of(List.of(Reaction.of("2 A -> 3 A", 1)), Map.of("A", 1.0), new PlugFlow(0.9));
        assertThat(outlet(SEGREGATED, problem, "A")).isCloseTo(10, within(1e-7));
        assertThatThrownBy(() -> SEGREGATED.solve(problem.withRtd(new StirredTank(0.9))))
                .isInstanceOf(ReactorException.class)
                .hasMessageContaining("blow up");
    }

    @Test
    void aToleranceBeyondDoublesIsOwnedUpTo() {
        ReactorResult result = MIXED.solve(secondOrder(2, new StirredTank(1)).withTolerance(1e-16));
        assertThat(result.converged()).isFalse();
        assertThat(result.outlet().concentration("A")).isCloseTo(0.5, within(result.error()));
    }
}
