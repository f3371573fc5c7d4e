package retort.rtd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retort.rtd.Compartments.Flow;
import retort.rtd.Compartments.Tank;

class CompartmentsTest {
    private static double[] equalVolumes(int count) {
        double[] volumes = new double[count];
        Arrays.fill(volumes, 1.0 / count);
        return volumes;
    }

    @Test
    void twoThousandEqualTanksHaveTheGammaDensity() {
        Rtd network = Vessels.row(0, equalVolumes(2000));
        for (double t : new double[] {0.75, 0.97, 1, 1.3}) {
            assertThat(network.density(t) / new TanksInSeries(2000, 1).density(t))
                    .isCloseTo(1, within(1e-8));
        }
    }

    @Test
    void backFlowCellsHaveTheirClosedFormVariance() {
        int n = 2000;
        double f = 300;
        double variance = (1 + 2 * f) / n - 2 * f * (1 + f) / n / n * (1 - Math.pow(f / (1 + f), n));
        Rtd network = Vessels.row(f, equalVolumes(n));
        assertThat(network.mean()).isCloseTo(1, within(1e-11));
        assertThat(network.variance()).isCloseTo(variance, within(1e-11));
    }

    @Test
    void anyNetworkHasVolumeOverFlowAsItsMean() {
        Random random = new Random(3);
        List<Tank> tanks = new ArrayList<>();
        List<Flow> flows = new ArrayList<>(List.of(new Flow("inlet", "outlet", 1), new Flow("inlet", "0", 3)));
        for (int i = 0; i < 60; i++) {
            tanks.add(new Tank("" + i, Math.pow(1e4, random.nextDouble())));
            flows.add(new Flow("" + i, i < 59 ? "" + (i + 1) : "outlet", 3));
            int[] loop = {i, random.nextInt(60), random.nextInt(60), i};
            double rate = 10 * random.nextDouble();
            for (int k = 0; k < 3; k++) {
                flows.add(new Flow("" + loop[k], "" + loop[k + 1], rate));
            }
        }
        Rtd network = new Compartments(tanks, flows);
        double mean = tanks.stream().mapToDouble(Tank::volume).sum() / 4;
        assertThat(network.mean() / mean).isCloseTo(1, within(1e-12));
        assertThat(network.washoutIntegral(0) / mean).isCloseTo(1, within(1e-8));
        assertThat(network.cumulative(0)).isCloseTo(0.25, within(1e-12));
    }

    @Test
    void aTankFedDirectlyHasAFiniteDensityAtTimeZero() {
        assertThat(Vessels.row(0, 4).density(0)).isCloseTo(0.25, within(1e-9));
        assertThat(Vessels.row(0, 4, 1).density(0)).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "inlet a 1, a b 1.5, b outlet 1 | tank \"a\" does not balance: its inflow is 1 and its outflow is 1.5",
                "inlet a 1, a outlet 1 | tank \"b\" is not reached",
                "inlet a 1, a c 1 | there is no tank \"c\"",
                "inlet a 1, a b -1 | from \"a\" to \"b\" must have a finite rate of 0 or more, but has -1",
                "outlet a 1 | runs backwards",
                "inlet outlet 1, a b 1, b a 1 | no flow leads from \"inlet\" to a tank",
                "inlet a 1, a b 1e9, b a 1e9 | receive 1 from the inlet, but send 0 to the outlet"
            })
    void aFaultyNetworkIsRefusedByName(String written, String message) {
        List<Flow> flows = Arrays.stream(written.split(", "))
                .map(flow -> flow.split(" "))
                .map(words -> new Flow(words[0], words[1], Double.parseDouble(words[2])))
                .toList();
        assertThatThrownBy(() -> new Compartments(List.of(new Tank("a", 1), new Tank("b", 2)), flows))
                .isInstanceOf(InvalidRtdException.class)
                .hasMessageContaining(message);
    }
}
