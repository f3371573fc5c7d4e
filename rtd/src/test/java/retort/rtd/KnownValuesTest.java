package retort.rtd;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static retort.rtd.Vessels.series;
import static retort.rtd.Vessels.split;
import static retort.rtd.Vessels.tank;
import static retort.rtd.Vessels.tanks;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import retort.rtd.Compartments.Flow;
import retort.rtd.Compartments.Tank;

class KnownValuesTest {
    private static final Map<String, Rtd> MEMBERS = Map.ofEntries(
            entry("closed 1e-6", new ClosedDispersion(1e-6, 1)),
            entry("closed 1", new ClosedDispersion(1, 1)),
            entry("closed 30", new ClosedDispersion(30, 1)),
            entry("closed 300", new ClosedDispersion(300, 1)),
            entry("open 5", new OpenDispersion(5, 1)),
            entry("singular pair", series(tanks(0.3, 1), tanks(0.2, 5))),
            entry("three kinds", series(tank(1), tanks(2.5, 2), new ClosedDispersion(20, 3))),
            entry("twelve decades", series(tank(1e-9), tank(1000))),
            entry(
                    "nested splits",
                    series(split(0.25, new PlugFlow(0), tanks(0.5, 2)), split(0.5, tanks(40, 1), tank(7)))),
            entry(
                    "stiff network",
                    new Compartments(
                            List.of(new Tank("nozzle", 1e-6), new Tank("main", 1), new Tank("stagnant", 1000)),
                            List.of(
                                    new Flow("inlet", "nozzle", 1),
                                    new Flow("nozzle", "main", 1),
                                    new Flow("main", "stagnant", 1e-4),
                                    new Flow("stagnant", "main", 1e-4),
                                    new Flow("main", "outlet", 1)))),
            entry("tanks 1e8", tanks(1e8, 1)),
            entry("two laminar", series(new Laminar(1), new Laminar(3))),
            entry("recycle then half a tank", series(new Recycle(200, 9), tanks(0.5, 3))));

    @ParameterizedTest
    @CsvFileSource(resources = "mpmath.csv")
    void curvesAreRelativelyAccurateInBothTails(
            String member, double t, double density, double washout, double integral) {
        Rtd rtd = MEMBERS.get(member);
        // A hundredth of the promised 1e-6.
        assertThat(new double[] {rtd.density(t) / density, rtd.washout(t) / washout, rtd.washoutIntegral(t) / integral})
                .containsExactly(new double[] {1, 1, 1}, within(1e-8));
    }

    @Property(seed = "1", tries = 100)
    void oneTankWashesOutExponentiallyFarIntoTheTail(@ForAll @DoubleRange(min = 0, max = 600) double theta) {
        // Rounding θ costs up to 600 ulp, about 1e-13.
        assertThat(tanks(1, 7).washout(theta * 7) / Math.exp(-theta)).isCloseTo(1, within(1e-12));
    }

    @Test
    void nearlyEqualTanksInSeriesAreNearlyARowOfEqualOnes() {
        Rtd series = series(tank(1), tank(1 + 1e-9), tank(1 - 1e-9));
        for (double t : new double[] {1e-9, 0.2, 3, 150}) {
            assertThat(series.density(t) / (t * t * Math.exp(-t) / 2)).isCloseTo(1, within(1e-8));
        }
    }

    @Test
    void aSingularDensityIsResolvedJustAfterADelay() {
        // Half a tank with τ = 1/2 has E = exp(−t)/√(πt).
        Rtd delayed = series(new PlugFlow(5), tanks(0.5, 0.5));
        assertThat(delayed.density(5, 1e-30) * Math.sqrt(Math.PI * 1e-30)).isCloseTo(1, within(1e-12));
    }

    @Test
    void minimumSegregationHasItsKnownValues() {
        // Zwietering's two and three tanks, to the six digits that quadrature in SciPy gives.
        assertThat(tanks(2, 5).minimumSegregation()).isCloseTo(0.027528, within(1e-6));
        assertThat(tanks(3, 5).minimumSegregation()).isCloseTo(0.080296, within(1e-6));
        assertThat(tanks(1, 5).minimumSegregation()).isCloseTo(0, within(1e-12));
        // Rippin's 1/(1 + 12R(1 + R)), reached here by the general integral.
        assertThat(series(new Recycle(2, 9)).minimumSegregation()).isCloseTo(1 / 73.0, within(1e-9));
    }
}
