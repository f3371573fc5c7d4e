package retort.cli.scenario.design;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retort.cli.Run;

/** Every study names the reaction and the state at which the kinetics blow up. This batch does so at t = 2. */
class StudyBlowUpTest {
    private static Run study(double tau, String study) {
        return Run.scenario("{kind: 'reactor', reactions: [{equation: '2 A -> 3 A', k: 0.5}], feed: {A: 1},"
                + " rtd: {type: 'pfr', tau: " + tau + "}, models: ['pfr'], " + study + "}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "design: {vary: 'rtd.tau', between: [3, 4], maximize: 'outlet.A'}",
                "calibrate: {estimate: 'reactions[0].k', measurements: [{observed: {'outlet.A': 2}}]}",
                "bestRtd: {output: 'outlet.A'}",
                "uncertainty: {samples: 10, inputs: {'rtd.tau': {type: 'uniform', from: 3, to: 4}}}"
            })
    void everywhere(String asked) {
        Run run = study(3, asked);
        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.err()).contains("2 A -> 3 A", "at A = ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "design: {vary: 'rtd.tau', between: [0.1, 3], target: {'outlet.A': 2}}",
                "uncertainty: {samples: 10, inputs: {'rtd.tau': {type: 'uniform', from: 1, to: 2.5}}}"
            })
    void inPartOfARange(String asked) {
        assertThat(study(1, asked).err()).contains("at rtd.tau = 2.", "2 A -> 3 A", "at A = ");
    }

    @Test
    void aStartUpThatBlowsUpKeepsTheSteadyResult() {
        Run run = study(1, "dynamics: {initial: {A: 4}}");
        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.number("/models/pfr/outlet/A")).isBetween(2 - 1e-6, 2 + 1e-6);
        assertThat(run.json().at("/models/pfr/dynamicsFailure").asString()).contains("2 A -> 3 A", "at A = ");
    }
}
