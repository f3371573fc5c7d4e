package retort.mixing.micromixing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import retort.mixing.Feed;
import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.kinetics.RateLaw;
import retort.mixing.kinetics.Reaction;
import retort.rtd.ClosedDispersion;
import retort.rtd.Laminar;
import retort.rtd.Measured;
import retort.rtd.PlugFlow;
import retort.rtd.Recycle;
import retort.rtd.Rtd;
import retort.rtd.StirredTank;
import retort.rtd.TanksInSeries;

/** The deterministic models of partial mixing against closed forms, and against SciPy's LSODA with Gauss quadrature. */
class PartialModelsTest {
    private static final List<Feed> UNMIXED = List.of(new Feed(0.5, Map.of("A", 2.0)), new Feed(0.5, Map.of("B", 2.0)));

    private static ReactorProblem powerLaw(double k, double order, Rtd rtd) {
        return ReactorProblem.of(List.of(Reaction.of("A -> B", k, Map.of("A", order))), Map.of("A", 1.0), rtd);
    }

    private static double left(MixingModel model, ReactorProblem problem) {
        ReactorResult result = model.solve(problem);
        assertThat(result.warnings()).isEmpty();
        return result.outlet().concentration("A");
    }

    @Test
    void exchangeOnThreeTanksMatchesSciPy() {
        ReactorResult result = new ExchangeWithMean(5).solve(powerLaw(8, 2, new TanksInSeries(3, 1)));
        assertThat(result.outlet().concentration("A")).isCloseTo(0.1736985402, within(1e-7));
        assertThat(result.segregation()).isCloseTo(0.1900454465, within(1e-7));
    }

    @Test
    void anInstantaneousReactionInATubeRunsAsFastAsTheFeedsMix() {
        // A − B decays to ±2·exp(−hτ) in each half of the flow, and the share exp(−Rτ) is still segregated.
        ReactorProblem problem = ReactorProblem.of(List.of(Reaction.of("A + B -> C", 1e9)), UNMIXED, new PlugFlow(1));
        assertThat(left(new ExchangeWithMean(2), problem)).isCloseTo(Math.exp(-2), within(1e-7));
        // The mixed environment holds √(supply/k) of each, which is about 2e-5.
        assertThat(left(new TwoEnvironment(2), problem)).isCloseTo(Math.exp(-2), within(5e-5));
    }

    @Test
    void orderZeroThatNeverRunsOutDoesNotFeelMixing() {
        Rtd rtd = Measured.ofPulse(new double[] {0, 1, 2, 4}, new double[] {0, 3, 1, 0});
        for (MixingModel model :
                List.of(new Consecutive(1), new ParallelPaths(1), new TwoEnvironment(1), new ExchangeWithMean(1))) {
            assertThat(left(model, powerLaw(0.2, 0, rtd))).isCloseTo(1 - 0.2 * rtd.mean(), within(1e-7));
        }
    }

    @Test
    void orderZeroInAMixedEnvironmentRunsAsFastAsItsReactantArrives() {
        // The environment stays empty of A, so only what is still segregated leaves: ∫ (1 − kα)·exp(−(R + 1)α) dα.
        double k = 4;
        double s = 2;
        assertThat(left(new TwoEnvironment(s - 1), powerLaw(k, 0, new StirredTank(1))))
                .isCloseTo(1 / s + k / (s * s) * Math.expm1(-s / k), within(1e-7));
    }

    @Test
    void anExhaustedIntermediateDoesNotStallTheMixedEnvironment() {
        // A is gone at once and B falls at rate 8, so the segregated fluid holds ∫ (1 − 8α)·exp(−7α) dα of B.
        List<Reaction> chain =
                List.of(Reaction.of("A -> B", 2e4, Map.of("A", 0.5)), Reaction.of("B -> C", 8, Map.of("B", 0.0)));
        ReactorResult result =
                new TwoEnvironment(6).solve(ReactorProblem.of(chain, Map.of("A", 1.0), new StirredTank(1)));
        assertThat(result.warnings()).isEmpty();
        // The 1e-4 that A takes to go is left out of that.
        assertThat(result.outlet().concentration("B"))
                .isCloseTo(1.0 / 7 + 8.0 / 49 * Math.expm1(-7.0 / 8), within(1e-4));
    }

    @Test
    void exchangeInATankWithOrderZeroIsTheFixedPointOfItsMean() {
        // With m for the mean, c falls towards m − k/h until it is used up at the age α₀, and stays at zero.
        double k = 2;
        double mean = 0;
        for (int i = 0; i < 100; i++) {
            double floor = mean - k;
            double runsOut = Math.log((1 - floor) / -floor);
            mean = -floor * Math.expm1(-runsOut) - (1 - floor) * Math.expm1(-2 * runsOut) / 2;
        }
        assertThat(left(new ExchangeWithMean(1), powerLaw(k, 0, new StirredTank(1))))
                .isCloseTo(mean, within(1e-7));
    }

    @Test
    void exchangeFollowsTheFrontOfExhaustionThroughLaminarFlow() {
        // No closed form is known, but the pair bounds a concave rate.
        ReactorProblem problem = powerLaw(0.9, 0, new Laminar(1)).withTolerance(1e-6);
        assertThat(left(new ExchangeWithMean(2), problem))
                .isStrictlyBetween(left(new MaximumMixedness(), problem), left(new Segregated(), problem));
    }

    @Test
    void aLongTracerRecordGivesItsLaplaceTransform() {
        double[] time = new double[600];
        double[] signal = new double[time.length];
        SplittableRandom noise = new SplittableRandom(1);
        for (int i = 0; i < time.length; i++) {
            time[i] = i / 100.0;
            signal[i] = time[i] * Math.exp(-2 * time[i]) * (1 + 0.05 * noise.nextDouble());
        }
        ReactorProblem problem = powerLaw(2, 1, Measured.ofPulse(time, signal));
        double expected = left(new Segregated(), problem);
        assertThat(left(new TwoEnvironment(3), problem)).isCloseTo(expected, within(1e-7));
        assertThat(left(new ExchangeWithMean(3), problem)).isCloseTo(expected, within(1e-7));
    }

    @Test
    void aPointMassAtTheAgeOfTheParallelModelIsSegregated() {
        // The third pass ends at 3 × 0.1, which rounds above 0.3.
        ReactorProblem problem = powerLaw(5, 2, new Recycle(1, 0.2));
        assertThat(left(new ParallelPaths(0.3), problem))
                .isCloseTo(left(new ParallelPaths(0.35), problem), within(1e-7));
    }

    @Test
    void aSecondSteadyStateIsReported() {
        // The ideal tank has the stable states 0.6 and 0.0146.
        RateLaw law = new RateLaw.Formula("k*A/(1+20*A)^2", Map.of("k", 338.0 / 3));
        ReactorProblem problem =
                ReactorProblem.of(List.of(Reaction.of("A -> B", law)), Map.of("A", 1.0), new StirredTank(1));
        assertThat(new ExchangeWithMean(300).solve(problem.withTolerance(1e-4)).warnings())
                .singleElement()
                .asString()
                .contains("more than one steady state");
    }

    @Test
    void whatWasSolvedBeforeChangesNoDigit() {
        MixingModel model = new TwoEnvironment(0.5);
        for (double tau = 0.01; tau < 10; tau *= 2) {
            ReactorProblem problem = powerLaw(3, 2, new TanksInSeries(2.5, tau));
            left(model, powerLaw(7, 2, new StirredTank(1)));
            double fresh = left(model, problem);
            left(model, problem.withRtd(new StirredTank(1000)));
            assertThat(left(model, problem)).isEqualTo(fresh);
        }
    }

    @Test
    void aDegreeOfSegregationGivesBackTheParameter() {
        Rtd tank = new StirredTank(2);
        assertThat(ExchangeWithMean.withSegregation(tank, 0.2).exchangeRate()).isCloseTo(1, within(1e-6));
        assertThat(Coalescence.withSegregation(tank, 0.2).frequency()).isCloseTo(4, within(4e-6));
        assertThat(TwoEnvironment.withSegregation(tank, 0.375).transferRate()).isCloseTo(0.5, within(1e-6));
        ReactorProblem problem = powerLaw(1, 2, new ClosedDispersion(3, 5));
        for (MixingModel model : List.of(
                Consecutive.withSegregation(problem.rtd(), 0.4), ParallelPaths.withSegregation(problem.rtd(), 0.4))) {
            assertThat(model.solve(problem).segregation()).isCloseTo(0.4, within(1e-7));
        }
    }

    @Test
    void theEndsOfTheScaleAreTheLimitingModels() {
        assertThat(TwoEnvironment.withSegregation(new StirredTank(1), 1).transferRate())
                .isZero();
        assertThat(TwoEnvironment.withSegregation(new StirredTank(1), 0).transferRate())
                .isInfinite();
        assertThat(Consecutive.withSegregation(new StirredTank(1), 0).age()).isZero();
    }

    @Test
    void aDegreeOfSegregationThatCannotBeHadIsRefusedWithTheReason() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Consecutive.withSegregation(new TanksInSeries(3, 1), 0.05))
                .withMessageContaining("0.080296");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TwoEnvironment.withSegregation(new Laminar(1), 0.5))
                .withMessageContaining("variance is infinite");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ParallelPaths.withSegregation(new Recycle(1, 1), 0.1))
                .withMessageContaining("jumps");
    }
}
