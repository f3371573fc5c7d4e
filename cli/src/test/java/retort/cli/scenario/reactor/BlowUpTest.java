package retort.cli.scenario.reactor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import retort.cli.Run;

/** Whatever the model, kinetics that cannot be followed are reported with the reaction at fault and the state. */
class BlowUpTest {
    static List<String> models() {
        return List.of(
                "'pfr'",
                "'cstr'",
                "'segregated'",
                "'maximum-mixedness'",
                "'network'",
                "{type: 'consecutive', age: 0.5}",
                "{type: 'parallel', age: 0.5}",
                "{type: 'two-environment', transferRate: 2}",
                "{type: 'coalescence', frequency: 2, particles: 2000}",
                "{type: 'iem', exchangeRate: 2}");
    }

    /** The error of a run that also has a harmless reaction, which must not be blamed. */
    private static String failure(String model, String reaction) {
        Run run = Run.scenario("{kind: 'reactor', feed: {A: 1}, rtd: {type: 'cstr', tau: 1}, models: [" + model
                + "], reactions: [{equation: 'A -> B', k: 0.1}, " + reaction + "]}");
        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.err()).doesNotContain("A -> B");
        return run.err();
    }

    @ParameterizedTest
    @MethodSource("models")
    void growthWithoutBound(String model) {
        assertThat(failure(model, "{equation: '2 A -> 3 A', k: 5}")).contains("2 A -> 3 A", "blow up", "at A = ");
    }

    @ParameterizedTest
    @MethodSource("models")
    void aDivisionByZeroInTheFeed(String model) {
        assertThat(failure(model, "{equation: 'A -> C', rate: 'A/C'}")).contains("A -> C", "by zero", "C = 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'pfr'", "'cstr'", "'maximum-mixedness'"})
    void aPoleThatTheReactionRunsInto(String model) {
        assertThat(failure(model, "{equation: 'A -> C', rate: '1/(A - 0.6)'}"))
                .contains("A -> C", "by zero", "at A = ");
    }

    /** The batch grows as exp(1.9t) and the washout falls as exp(−t), so their integral diverges. */
    @Test
    void growthThatOutrunsTheWashout() {
        assertThat(failure("'segregated'", "{equation: 'A -> 2 A', k: 2}")).contains("A -> 2 A", "blow up");
    }
}
