package retort.cli.scenario.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retort.cli.Run;

class BestRtdTest {
    /** The batch curve's tolerance, and the millionth of the flow that the horizon leaves. */
    private static final Offset<Double> VALUE = within(2e-6);

    private static final String FIRST_ORDER = "{equation: 'A -> B', k: 0.5}";
    private static final String SERIES = "{equation: 'A -> B', k: 4}, {equation: 'B -> C', k: 1}";
    private static final String TWO_TANKS = "{type: 'tanks-in-series', n: 2, tau: 2}";

    private static Run best(String reactions, String rtd, String fields) {
        return Run.scenario("{kind: 'reactor', reactions: [" + reactions + "], feed: {A: 1}, rtd: " + rtd
                + ", models: ['segregated'], bestRtd: {" + fields + "}}");
    }

    @Test
    void atFirstOrderPlugFlowConvertsMost() {
        Run run = best(FIRST_ORDER, TWO_TANKS, "output: 'conversion.A'");
        assertThat(run.number("/bestRtd/highest/value")).isCloseTo(1 - Math.exp(-1), VALUE);
        assertThat(run.json().at("/bestRtd/highest/branches")).hasSize(1);
        assertThat(run.number("/bestRtd/highest/branches/0/tau")).isCloseTo(2, within(1e-6));
        assertThat(run.number("/bestRtd/lowest/value")).isCloseTo(0, VALUE);
    }

    @Test
    void withTheVarianceHeldABypassBesideOnePipeConvertsLeast() {
        // The Markov–Krein bound on a Laplace transform: masses at 0 and at τ + σ²/τ = 3.
        Run run = best(FIRST_ORDER, TWO_TANKS, "output: 'conversion.A', hold: 'mean-and-variance'");
        assertThat(run.number("/bestRtd/lowest/value")).isCloseTo(2.0 / 3 * (1 - Math.exp(-1.5)), VALUE);
        assertThat(run.number("/bestRtd/lowest/branches/0/fraction")).isCloseTo(1.0 / 3, within(1e-4));
        assertThat(run.number("/bestRtd/highest/value")).isCloseTo(1 - Math.exp(-1), VALUE);
    }

    @Test
    void aVesselTooLargeForItsIntermediateDoesBestWithDeadVolume() {
        Run run = best(SERIES, TWO_TANKS, "output: 'outlet.B'");
        assertThat(run.number("/bestRtd/highest/value")).isCloseTo(Math.pow(4, -1.0 / 3), VALUE);
        assertThat(run.number("/bestRtd/highest/stagnant")).isCloseTo(1 - Math.log(4) / 3 / 2, within(1e-3));
    }

    @Test
    void aLimitOnTheResidenceTimeIsKept() {
        Run run = best(FIRST_ORDER, TWO_TANKS, "output: 'conversion.A', longest: 8");
        assertThat(run.number("/bestRtd/lowest/value")).isCloseTo(0.25 * (1 - Math.exp(-4)), VALUE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: 'cstr', tau: 0.5}",
                "{type: 'tanks-in-series', n: 400, tau: 0.5}",
                "{type: 'dispersion', peclet: 5, tau: 3}",
                "{type: 'recycle', ratio: 3, tau: 0.2}"
            })
    void everyKnownVesselLiesInsideTheRange(String rtd) {
        Run run = best(SERIES + ", {equation: '2 A -> D', k: 3}", rtd, "output: 'outlet.B', hold: 'mean-and-variance'");
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.number("/models/segregated/outlet/B"))
                .isStrictlyBetween(run.number("/bestRtd/lowest/value"), run.number("/bestRtd/highest/value"));
    }
}
