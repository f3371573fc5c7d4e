package retort.rtd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static retort.rtd.Vessels.series;
import static retort.rtd.Vessels.split;
import static retort.rtd.Vessels.tank;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import retort.rtd.Compartments.Flow;
import retort.rtd.Compartments.Tank;

/** Long series, many delays and faint tails give a right answer or a refusal. */
class ExtremesTest {
    private static Rtd row(int count, IntFunction<Rtd> stage) {
        return new Series(IntStream.rangeClosed(1, count).mapToObj(stage).toList());
    }

    /** Tanks of 1, 1/2, ..., 1/n take as long as the slowest of n equal ones: F = (1 − exp(−t))ⁿ (Rényi 1953). */
    @Test
    void aLongRowOfDifferentTanksHasItsClosedForm() {
        int n = 60;
        Rtd rtd = row(n, k -> tank(1.0 / k));
        for (double t : new double[] {1, 4, 30}) {
            double density = n * Math.exp(-t) * Math.pow(-Math.expm1(-t), n - 1);
            assertThat(rtd.density(t) / density).isCloseTo(1, within(1e-8));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 2})
    void twoRecyclesAndATankAddUpTheirEchoes(double tau) {
        Rtd rtd = series(new Recycle(1, 2), new Recycle(1, 2.74), tank(tau));
        for (double t = 3.1; t < 50; t *= 1.3) {
            double density = 0;
            for (int i = 1; i < t; i++) {
                for (int j = 1; i + 1.37 * j < t; j++) {
                    density += Math.pow(0.5, i + j) * Math.exp(-(t - i - 1.37 * j) / tau) / tau;
                }
            }
            assertThat(rtd.density(t) / density).isCloseTo(1, within(1e-8));
        }
    }

    @Test
    void threeMeasuredVesselsInARowKeepTheirMean() {
        Rtd rtd = row(
                3,
                k -> Measured.ofPulse(
                        IntStream.range(0, 8).mapToDouble(i -> i * Math.sqrt(k)).toArray(),
                        new double[] {0, 3, 5, 5, 4, 2, 1, 0}));
        // Levenspiel's record has its mean at the fourth reading.
        assertThat(rtd.washoutIntegral(0)).isCloseTo(3 * (1 + Math.sqrt(2) + Math.sqrt(3)), within(1e-6));
    }

    private static Rtd halfStagnant(double exchange) {
        return new Compartments(
                List.of(new Tank("main", 1), new Tank("still", 1)),
                List.of(
                        new Flow("inlet", "main", 1),
                        new Flow("main", "outlet", 1),
                        new Flow("main", "still", exchange),
                        new Flow("still", "main", exchange)));
    }

    /** Half of the molecules have age 0, and half an exponential age of mean T. So J = (T²/4)/(3T²/4). */
    @Test
    void aZoneThatPassesNextToNoFlowCountsInTheLeastSegregationOrIsRefused() {
        assertThat(halfStagnant(1e-30).minimumSegregation()).isCloseTo(1 / 3.0, within(1e-6));
        assertThatThrownBy(halfStagnant(1e-100)::minimumSegregation).hasMessageContaining("too small to follow");
    }

    /** The mean of any closed vessel is its volume over its flow, whether from the moments or from the curve. */
    @Test
    void aDenselyLinkedNetworkHasTheMeanOfItsVolume() {
        int size = 220;
        List<Tank> tanks = new ArrayList<>();
        List<Flow> flows = new ArrayList<>(
                List.of(new Flow("inlet", "t0", 1), new Flow("t0", "t9", 1), new Flow("t9", "outlet", 1)));
        for (int i = 0; i < size; i++) {
            tanks.add(new Tank("t" + i, 1 + i % 4));
            for (int ring = 1; ring < 15; ring++) {
                flows.add(new Flow("t" + i, "t" + (i + ring * ring) % size, 0.01 * ring));
            }
        }
        Rtd rtd = new Compartments(tanks, flows);
        assertThat(rtd.mean()).isCloseTo(2.5 * size, within(1e-9));
        assertThat(rtd.washoutIntegral(0) / (2.5 * size)).isCloseTo(1, within(1e-8));
    }

    @Test
    void whatIsTooMuchToFollowIsRefused() {
        assertThatThrownBy(() -> split(0.5, new Recycle(1e9, 1), tank(1)).breakpoints(1))
                .hasMessageContaining("distinct delays");
        assertThatThrownBy(() -> row(2, k -> new Recycle(1000, 1)).washout(1)).hasMessageContaining("pairs of delays");
        assertThatThrownBy(() -> row(100, k -> Vessels.LEVENSPIEL).washout(1)).hasMessageContaining("readings in all");
        Rtd paths = new Parallel(IntStream.range(0, 40)
                .mapToObj(k -> new Parallel.Branch(1 / 40.0, series(new PlugFlow(k), tank(1))))
                .toList());
        assertThatThrownBy(() -> series(paths, paths).washout(1)).hasMessageContaining("pairs of curves");
    }
}
