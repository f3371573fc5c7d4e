package retort.rtd.tracer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static retort.rtd.tracer.TracerRecord.Input.PULSE;
import static retort.rtd.tracer.TracerRecord.Input.STEP;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retort.rtd.Rtd;
import retort.rtd.TanksInSeries;
import retort.rtd.tracer.TracerRecord.Input;

/** Records are made from tanks in series, whose mean is τ and whose variance is τ²/n. */
class TreatmentTest {
    private static TracerRecord sample(Input input, double from, double to, DoubleUnaryOperator signal) {
        double[] time = IntStream.rangeClosed((int) (from * 4), (int) (to * 4))
                .mapToDouble(i -> i / 4.0)
                .toArray();
        return new TracerRecord(time, Arrays.stream(time).map(signal).toArray(), input);
    }

    private static double shape(Input input, Rtd rtd, double t) {
        return input == PULSE ? rtd.mean() * rtd.density(t) : rtd.cumulative(t);
    }

    @ParameterizedTest
    @CsvSource({
        // input, n, first time, baseline, drift, gain
        "PULSE, 1, 0, 0, 0, 5",
        "PULSE, 1, 0.25, 0, 0, 5",
        "PULSE, 1, -5, 450, 0, 5",
        "PULSE, 2, 0, 450, 0, 5",
        "PULSE, 2, 0.5, 0, 0, 5",
        "PULSE, 6, 0, -3, 0, 5",
        "PULSE, 6, 0, 100, 0, -40",
        "PULSE, 3, -10, 100, 0, -40",
        "PULSE, 3, -10, 7, 0.002, 5",
        "PULSE, 8, 0, 7, -0.002, 5",
        "STEP, 1, 0, 2, 0, 3",
        "STEP, 3, -10, 1720, 0, -1400",
        "STEP, 9, 1, 0, 0, 1e-6"
    })
    void aCleanRecordGivesItsMomentsOnAnyBaseline(
            Input input, double n, double from, double level, double drift, double gain) {
        Rtd truth = new TanksInSeries(n, 20);
        Response response = Treatment.AUTOMATIC.apply(
                sample(input, from, 300, t -> level + drift * t + gain * shape(input, truth, t)));
        assertThat(response.rtd().mean()).isCloseTo(20, withinPercentage(0.2));
        assertThat(response.rtd().variance()).isCloseTo(400 / n, withinPercentage(0.5));
        assertThat(response.height()).isCloseTo(input == PULSE ? 20 * gain : gain, withinPercentage(0.2));
        assertThat(response.tail().isInDoubt()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "PULSE, 1, -20, 9",
        "PULSE, 2, 0, 9",
        "PULSE, 2, 0, 0",
        "PULSE, 6, 0, 9",
        "PULSE, 6, -20, 0",
        "PULSE, 200, -20, 9",
        "STEP, 2, -20, 9",
        "STEP, 6, 0, 9"
    })
    void noisyRecordsGiveMomentsWithLittleBiasOrScatter(Input input, double n, double from, double level) {
        Rtd truth = new TanksInSeries(n, 20);
        Random random = new Random(2);
        double bias = 0;
        double scatter = 0;
        double claimed = 0;
        int warned = 0;
        int records = 40;
        for (int i = 0; i < records; i++) {
            Response response = Treatment.AUTOMATIC.apply(
                    sample(input, from, 250, t -> level + shape(input, truth, t) + 0.005 * random.nextGaussian()));
            assertThat(response.rtd().mean()).isCloseTo(20, withinPercentage(5));
            double error = response.rtd().variance() / truth.variance() - 1;
            bias += error / records;
            scatter += error * error / records;
            claimed += response.errors().variance() / truth.variance() / records;
            warned += response.tail().isInDoubt() ? 1 : 0;
        }
        // Plain sums over these whole records scatter by 30% to 150%, even with the true baseline.
        assertThat(bias).isCloseTo(0, within(0.04));
        assertThat(Math.sqrt(scatter)).isLessThan(0.1);
        // Where the record is cut depends on the noise too, which the standard error leaves out.
        assertThat(Math.sqrt(scatter) / claimed).isBetween(0.5, 2.0);
        assertThat(warned).isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"PULSE", "STEP"})
    void aCutOffTailIsMeasuredAndCanBeExtended(Input input) {
        Rtd truth = new TanksInSeries(1, 20);
        TracerRecord record = sample(input, 0, 50, t -> 3 * shape(input, truth, t));
        Tail tail = Treatment.AUTOMATIC.apply(record).tail();
        assertThat(tail.isInDoubt()).isTrue();
        assertThat(tail.shareInDoubt()).isCloseTo(Math.exp(-2.5), withinPercentage(2));
        Rtd extended = Treatment.AUTOMATIC.withExtendedTail().apply(record).rtd();
        assertThat(extended.mean()).isCloseTo(20, withinPercentage(0.5));
        assertThat(extended.variance()).isCloseTo(400, withinPercentage(1));
    }

    @Test
    void aKnownFinalLevelSaysHowMuchOfAStepIsMissing() {
        TracerRecord record = sample(STEP, 0, 20, t -> 5 - 4 * Math.exp(-t / 20));
        Response response =
                Treatment.AUTOMATIC.withFinalLevel(5).withExtendedTail().apply(record);
        assertThat(response.tail().shareInDoubt()).isCloseTo(Math.exp(-1), within(1e-9));
        assertThat(response.rtd().mean()).isCloseTo(20, withinPercentage(0.5));
    }

    @Test
    void aDriftUnderAStepIsTakenOffOnRequest() {
        Rtd truth = new TanksInSeries(4, 20);
        TracerRecord record = sample(STEP, -20, 150, t -> 1 + 0.001 * t + truth.cumulative(t));
        assertThat(Treatment.AUTOMATIC.apply(record).tail().isInDoubt()).isTrue();
        assertThat(Treatment.AUTOMATIC
                        .withDriftingBaseline()
                        .apply(record)
                        .rtd()
                        .variance())
                .isCloseTo(100, withinPercentage(0.5));
    }

    @Test
    void aSignalThatSettlesOffItsBaselineIsInDoubtAndCannotBeExtended() {
        TracerRecord record = sample(PULSE, 0, 200, t -> 0.2 + Math.exp(-t / 10));
        assertThat(Treatment.AUTOMATIC.apply(record).tail().isInDoubt()).isTrue();
        assertThatThrownBy(() -> Treatment.AUTOMATIC.withExtendedTail().apply(record))
                .hasMessageContaining("cannot be extended");
    }

    @Test
    void recordsThatShowNoTestAreRefused() {
        Random random = new Random(1);
        for (Input input : Input.values()) {
            assertThatThrownBy(() -> Treatment.AUTOMATIC.apply(sample(input, -9, 99, t -> 4 + random.nextGaussian())))
                    .hasMessageContaining("shows no");
        }
        assertThatThrownBy(() -> Treatment.AUTOMATIC.apply(sample(STEP, 0, 99, new TanksInSeries(3, 9)::density)))
                .hasMessageContaining("as after a pulse");
        assertThatThrownBy(() -> new TracerRecord(new double[] {0, 55, 48}, new double[3], PULSE))
                .hasMessage("time[2]: time must increase, but 48 comes after 55");
    }
}
