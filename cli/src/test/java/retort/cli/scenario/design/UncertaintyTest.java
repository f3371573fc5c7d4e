package retort.cli.scenario.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retort.cli.Run;

class UncertaintyTest {
    private static final String MEAN = "/uncertainty/outputs/mean/";

    /** Two pipes in a row, whose mean is the sum of the two fields. */
    private static Run pipes(String inputs, Object... options) {
        return Run.scenario(
                "{kind: 'rtd', units: {time: 'min'}, times: [1], rtd: {type: 'series', parts: [{type: 'pfr', tau: 0},"
                        + " {type: 'pfr', tau: 0}]}, uncertainty: {inputs: {" + inputs + "}}}",
                options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    type: 'normal', mean: '600 s', standardDeviation: '1 min' | 11.644854
                    type: 'normal', mean: 0, standardDeviation: 1, min: 0     | 1.959964
                    type: 'lognormal', median: 1, factor: 2                   | 3.127161
                    type: 'uniform', from: 2, to: 4                           | 3.9
                    type: 'log-uniform', from: 1, to: 10                      | 8.912509
                    type: 'triangular', from: 0, mode: 5, to: 10              | 8.418861
                    """)
    void theSampleHasTheDistributionsPercentile(String distribution, double p95) {
        // One slice of a thousand is narrower than this at the 95th percentile of each.
        assertThat(pipes("'rtd.parts[0].tau': {" + distribution + "}").number(MEAN + "percentiles/p95"))
                .isCloseTo(p95, within(0.02));
    }

    @Test
    void theSharesOfASumAreTheSharesOfItsVariance() {
        Run run = pipes("'rtd.parts[0].tau': {type: 'uniform', from: 0, to: 1},"
                + " 'rtd.parts[1].tau': {type: 'uniform', from: 0, to: 3}");
        assertThat(run.json().at(MEAN + "importance/0/input").asString()).isEqualTo("rtd.parts[1].tau");
        // Three standard errors of a correlation ratio from a thousand points.
        assertThat(run.number(MEAN + "importance/0/share")).isCloseTo(0.9, within(0.02));
        assertThat(run.number(MEAN + "importance/1/share")).isCloseTo(0.1, within(0.06));
        assertThat(run.number("/mean")).isEqualTo(2);
    }

    @Test
    void theSeedChoosesTheDigitsAndTheThreadsDoNot() {
        String input = "'rtd.parts[0].tau': {type: 'lognormal', median: 1, factor: 2}";
        Run one = pipes(input, "--threads", 1);
        assertThat(pipes(input, "--threads", 3).out()).isEqualTo(one.out());
        assertThat(pipes(input, "--set", "uncertainty.seed=1").number(MEAN + "mean"))
                .isNotEqualTo(one.number(MEAN + "mean"));
    }

    @Test
    void samplesOutOfRangeAreCountedAndSaid() {
        Run run = pipes("'rtd.parts[0].tau': {type: 'uniform', from: -1, to: 9}");
        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.number("/uncertainty/failed")).isEqualTo(100);
        assertThat(run.err()).contains("100 samples of 1000 had no answer", "must be at least 0");
    }
}
