package retort.rtd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeasuredTest {
    private static final Rtd TRUTH = new TanksInSeries(4, 20);
    private static final double[] TIME =
            IntStream.range(0, 4000).mapToDouble(i -> i * 0.025).toArray();

    @Test
    void aTextbookPulseHasTheTextbooksMoments() {
        // Levenspiel, Chemical Reaction Engineering, example 11.1.
        assertThat(Vessels.LEVENSPIEL.mean()).isCloseTo(15, within(1e-12));
        assertThat(Vessels.LEVENSPIEL.variance()).isCloseTo(47.5, within(1e-11));
    }

    @Test
    void aCleanLongRecordGivesBackItsCurve() {
        Rtd pulse =
                Measured.ofPulse(TIME, Arrays.stream(TIME).map(TRUTH::density).toArray());
        Rtd step =
                Measured.ofStep(TIME, Arrays.stream(TIME).map(TRUTH::cumulative).toArray());
        for (Rtd measured : new Rtd[] {pulse, step}) {
            for (double t = 1; t < 100; t += 3.7) {
                // Pooling into 128 cells costs this much.
                assertThat(measured.cumulative(t)).isCloseTo(TRUTH.cumulative(t), within(2e-4));
            }
            assertThat(measured.variance()).isCloseTo(100, withinPercentage(0.1));
        }
    }

    @Test
    void noiseDoesNotBiasTheVarianceOrMakeTheDensityNegative() {
        Random random = new Random(5);
        double pulseVariance = 0;
        double stepVariance = 0;
        int records = 30;
        for (int i = 0; i < records; i++) {
            Rtd pulse = Measured.ofPulse(
                    TIME,
                    Arrays.stream(TIME)
                            .map(t -> TRUTH.density(t) + 1e-3 * random.nextGaussian())
                            .toArray());
            Rtd step = Measured.ofStep(
                    TIME,
                    Arrays.stream(TIME)
                            .map(t -> TRUTH.cumulative(t) + 0.01 * random.nextGaussian())
                            .toArray());
            assertThat(Arrays.stream(TIME).map(pulse::density).min().orElseThrow())
                    .isNotNegative();
            assertThat(Arrays.stream(TIME).map(step::density).min().orElseThrow())
                    .isNotNegative();
            pulseVariance += pulse.variance() / records;
            stepVariance += step.variance() / records;
        }
        // Three standard errors of the average. Clipping the pulse's negative readings would add 50%.
        assertThat(pulseVariance).isCloseTo(100, withinPercentage(2.5));
        assertThat(stepVariance).isCloseTo(100, withinPercentage(2.5));
    }

    @Test
    void aStepThatJumpsAtOnceHasABypass() {
        Rtd rtd = Measured.ofStep(new double[] {0, 1, 2}, new double[] {0.2, 0.6, 1});
        assertThat(rtd.breakpoints(0)).containsExactly(new Breakpoint(0, 0.2, false));
        assertThat(rtd.mean()).isCloseTo(0.8, within(1e-14));
    }

    @Test
    void aBlankRecordIsRefused() {
        assertThatThrownBy(() -> Measured.ofPulse(new double[] {0, 1, 2}, new double[3]))
                .hasMessageContaining("shows no tracer");
        assertThatThrownBy(() -> Measured.ofStep(new double[] {0, 1, 2}, new double[3]))
                .hasMessageContaining("shows no response");
    }
}
