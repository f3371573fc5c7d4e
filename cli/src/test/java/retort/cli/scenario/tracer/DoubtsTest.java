package retort.cli.scenario.tracer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import retort.cli.Run;

/** Records from two tanks with τ = 40: E ∝ t·exp(−t/20), W = (1 + t/20)·exp(−t/20), and the variance is 800. */
class DoubtsTest {
    private static String scenario(int from, DoubleUnaryOperator signal, String more) {
        return "{kind: 'rtd', rtd: {type: 'measured', time: "
                + IntStream.range(from, 500).boxed().toList() + ", signal: "
                + IntStream.range(from, 500).mapToObj(signal::applyAsDouble).toList() + more + "}}";
    }

    private static double pulse(double t) {
        return t < 0 ? 0 : t / 20 * Math.exp(1 - t / 20);
    }

    @Test
    void aBaselineOnARoundingEdgeIsInTheStandardErrorAndIsWarnedOf() {
        // The readings before the tracer round down to 100, and those after it up to 101.
        Run run = Run.scenario(scenario(-30, t -> Math.rint(100.5 + 300 * pulse(t)), ""));
        double error = run.number("/tracer/outlet/standardError/variance");
        assertThat(run.number("/variance")).isCloseTo(800, within(3 * error));
        assertThat(run.err()).contains("uncertain moments");
    }

    @Test
    void readingsOfTwoDigitsAreWarnedOf() {
        // Rounding to a fortieth of the peak loses the tail, and with it a fifth of the variance.
        Run run = Run.scenario(scenario(-30, t -> Math.rint(100.6 + 40 * pulse(t)), ""));
        double error = run.number("/tracer/outlet/standardError/variance");
        assertThat(run.number("/variance")).isCloseTo(800, within(3 * error));
        assertThat(run.err()).contains("uncertain moments");
    }

    @Test
    void aLoneSpikeAndAFlatTopAreWarnedOf() {
        assertThat(Run.scenario(scenario(0, t -> t == 300 ? 0.4 : pulse(t), "")).err())
                .contains("lone spike to 0.4 at 300");
        assertThat(Run.scenario(scenario(0, t -> Math.min(0.8, pulse(t)), "")).err())
                .contains("flat top", "exactly 0.8");
        assertThat(Run.scenario(scenario(0, t -> Math.rint(50 * pulse(t)), "")).err())
                .doesNotContain("flat top", "spike");
    }

    @Test
    void finerReadingsNeedNoWarning() {
        Run run = Run.scenario(scenario(-30, t -> Math.rint(100.5 + 300_000 * pulse(t)), ""));
        assertThat(run.number("/variance")).isCloseTo(800, withinPercentage(2));
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aWashoutWithNoRowsBeforeItIsNotTakenForAPulseInSilence() {
        DoubleUnaryOperator washout = t -> (1 + t / 20) * Math.exp(-t / 20);
        Run unsaid = Run.scenario(scenario(0, washout, ""));
        assertThat(unsaid.err()).contains("\"input\"", "\"step\"");
        assertThat(Run.scenario(scenario(0, washout, ", input: 'step'")).number("/mean"))
                .isCloseTo(40, withinPercentage(0.1));
    }

    @Test
    void aStirredTankIsTheSameEitherWayAndNeedsNoWarning() {
        assertThat(Run.scenario(scenario(0, t -> Math.exp(-t / 40), "")).err()).isEmpty();
    }

    @Test
    void checkingFindsThatARecordIsTooShortForItsFit() {
        String record = "{kind: 'rtd', rtd: {type: 'measured', time: [0, 1, 2, 3], signal: [0, 2, 1, 0]}, fit: '%s'}";
        Run.withInput(record.formatted("delay-and-tanks"), "check", "-").assertRefused("fit", "needs at least 5");
        assertThat(Run.withInput(record.formatted("all"), "check", "-").exit()).isZero();
    }
}
