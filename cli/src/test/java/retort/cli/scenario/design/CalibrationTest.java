package retort.cli.scenario.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import retort.cli.Run;

class CalibrationTest {
    private static final String K = "/calibration/parameters/reactions[0].k/";

    private static Run calibrate(String reaction, String models, String estimate, String measurements) {
        return Run.scenario("{kind: 'reactor', reactions: [" + reaction
                + "], feed: {A: 1}, rtd: {type: 'cstr', tau: 1},"
                + " models: [" + models + "], calibrate: {estimate: " + estimate + ", measurements: [" + measurements
                + "]}}");
    }

    @Test
    void aModelThatIsLinearInItsParameterGivesTheRegressionThroughTheOrigin() {
        // At order 0, B = kτ. Then k = Στ·B/Στ², with variance s²/Στ².
        Run run = calibrate(
                "{equation: 'A -> B', k: 0.001, orders: {A: 0}}",
                "'pfr'",
                "'reactions[0].k'",
                "{observed: {'outlet.B': 0.11}}, {at: {'rtd.tau': 2}, observed: {'outlet.B': 0.19}},"
                        + " {at: {'rtd.tau': 3}, observed: {'outlet.B': 0.31}}");
        double k = (0.11 + 0.38 + 0.93) / 14;
        double squares = Math.pow(0.11 - k, 2) + Math.pow(0.19 - 2 * k, 2) + Math.pow(0.31 - 3 * k, 2);
        assertThat(run.number("/models/pfr" + K + "value")).isCloseTo(k, withinPercentage(1e-4));
        assertThat(run.number("/models/pfr" + K + "standardError"))
                .isCloseTo(Math.sqrt(squares / 2 / 14), withinPercentage(0.01));
    }

    @Test
    void aGuessThatConvertsEverythingStillLeadsToTheAnswer() {
        Run run = calibrate(
                "{equation: 'A -> B', k: 500}",
                "'pfr', 'cstr'",
                "'reactions[0].k'",
                "{observed: {'conversion.A': 0.75}, standardDeviation: 0.01}");
        assertThat(run.number("/models/pfr" + K + "value")).isCloseTo(Math.log(4), withinPercentage(1e-3));
        assertThat(run.number("/models/cstr" + K + "value")).isCloseTo(3, withinPercentage(1e-3));
        // dk/dX = 1/(1 − X)².
        assertThat(run.number("/models/cstr" + K + "standardError")).isCloseTo(0.16, withinPercentage(0.01));
    }

    @Test
    void aMixingParameterIsFoundForItsOwnModelOnly() {
        // In a stirred tank J = 1/(1 + 2hτ).
        Run run = calibrate(
                "{equation: '2 A -> B', k: 1}",
                "{type: 'iem', exchangeRate: 1}, 'segregated'",
                "'models[0].exchangeRate'",
                "{observed: {segregation: 0.2}, standardDeviation: 0.01}");
        assertThat(run.number("/models/iem/calibration/parameters/models[0].exchangeRate/value"))
                .isCloseTo(2, withinPercentage(0.01));
        assertThat(run.json().at("/models/segregated/calibration/parameters")).isEmpty();
        assertThat(run.err()).contains("segregated: the model misses the data");
    }

    @Test
    void fieldsThatActOnlyAsAProductAreNotIdentifiable() {
        Run run = calibrate(
                "{equation: 'A -> B', k: 1}",
                "'cstr'",
                "['reactions[0].k', 'rtd.tau']",
                "{observed: {'outlet.A': 0.3}}, {observed: {'outlet.A': 0.31}}, {observed: {'outlet.A': 0.29}}");
        assertThat(run.json().at("/models/cstr" + K + "standardError").isNull()).isTrue();
        assertThat(run.err()).contains("reactions[0].k is not identifiable", "rtd.tau is not identifiable");
    }

    @Test
    void tooFewReadingsAreRefused() {
        calibrate(
                        "{equation: 'A -> B', k: 1}",
                        "'cstr'",
                        "['reactions[0].k', 'rtd.tau']",
                        "{observed: {'outlet.A': 0.3}}")
                .assertRefused("1 observed value cannot fix 2 fields");
    }
}
