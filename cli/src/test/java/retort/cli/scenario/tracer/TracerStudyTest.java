package retort.cli.scenario.tracer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import retort.cli.Run;

/** The example files were made from the vessels that their first lines name, with Gaussian noise. */
class TracerStudyTest {
    private static String measured(DoubleUnaryOperator signal, String more) {
        return "{'type': 'measured', 'baseline': 0, 'time': "
                + IntStream.range(0, 200).boxed().toList() + ", 'signal': "
                + IntStream.range(0, 200).mapToObj(signal::applyAsDouble).toList() + more + "}";
    }

    private static void assertWithinErrors(Run run, String parameter, double truth) {
        assertThat(run.number(parameter + "/value"))
                .isCloseTo(truth, within(3 * run.number(parameter + "/standardError")));
    }

    @Test
    void theExampleIsDiagnosedAndItsOwnModelRanksFirst(@TempDir Path out) {
        Run run = Run.example("tracer-fit.json", "--out", out);
        assertThat(run.json().at("/ranking/0").asString()).isEqualTo("delay-and-tanks");
        assertWithinErrors(run, "/fits/delay-and-tanks/parameters/delay", 2);
        assertWithinErrors(run, "/fits/delay-and-tanks/parameters/n", 3);
        assertWithinErrors(run, "/fits/delay-and-tanks/parameters/tau", 18);
        double meanError = run.number("/tracer/outlet/standardError/mean");
        assertThat(run.number("/mean")).isCloseTo(20, within(3 * meanError));
        // 1200 L, less 50 L/min for 20 min.
        assertThat(run.number("/tracer/deadVolume")).isCloseTo(200, within(3 * 50 * meanError));
        assertThat(run.number("/tracer/recovery")).isCloseTo(1, within(0.02));
        for (String plot : new String[] {"readings", "density", "cumulative", "fitted", "residuals-dispersion"}) {
            assertThat(out.resolve(plot + ".svg")).isNotEmptyFile();
        }
    }

    @Test
    void withAMeasuredInletTheResultIsTheVesselsAlone() {
        Run run = Run.example("tracer-inlet.json");
        assertThat(run.number("/mean")).isCloseTo(40, withinPercentage(0.5));
        assertThat(run.number("/variance")).isCloseTo(200, withinPercentage(2));
        assertThat(run.number("/tracer/outlet/mean")).isCloseTo(50, withinPercentage(0.5));
    }

    @Test
    void aStirredTankHasItsPercentilesAndMorrillIndex() {
        Run run = Run.scenario("{'kind': 'rtd', 'rtd': {'type': 'cstr', 'tau': 1}}");
        assertThat(run.number("/t50")).isCloseTo(Math.log(2), within(1e-12));
        assertThat(run.number("/morrillIndex")).isCloseTo(Math.log(0.1) / Math.log(0.9), within(1e-9));
    }

    @Test
    void aReactorCanUseTheFitToARecordThatWasCutOff() {
        String rtd = measured(t -> t * Math.exp(-t / 80), ", 'fitted': 'best'");
        Run run = Run.scenario(
                "{'kind': 'reactor', 'reactions': [{'equation': 'A -> B', 'k': 0.01}], 'feed': {'A': 1}, 'rtd': " + rtd
                        + "}");
        // First order in two tanks of 80 each.
        assertThat(run.number("/models/segregated/outlet/A")).isCloseTo(1 / (1.8 * 1.8), within(1e-5));
        assertThat(run.err()).doesNotContain("tail");
    }

    @Test
    void aStepShowsBypassAndDeadVolume() {
        // A fifth of the flow of 2 bypasses, and the rest stays 15 in an active volume of 24.
        String rtd = measured(t -> 1 - 0.8 * Math.exp(-t / 15), ", 'input': 'step', 'flow': 2, 'volume': 30");
        Run run = Run.scenario("{'kind': 'rtd', 'fit': 'tank-with-bypass', 'rtd': " + rtd + "}");
        assertThat(run.number("/fits/tank-with-bypass/parameters/bypass/value")).isCloseTo(0.2, within(1e-6));
        assertThat(run.number("/fits/tank-with-bypass/deadVolume")).isCloseTo(6, within(1e-4));
        assertThat(run.number("/tracer/deadVolume")).isCloseTo(6, within(0.05));
    }

    @Test
    void aPulseAloneCannotShowABypass() {
        Run run = Run.scenario(
                "{'kind': 'rtd', 'fit': ['tank-with-bypass'], 'rtd': " + measured(t -> Math.exp(-t / 15), "") + "}");
        assertThat(run.err()).contains("bypass is not identifiable", "\"dose\"");
        assertThat(run.json()
                        .at("/fits/tank-with-bypass/parameters/bypass/standardError")
                        .isNull())
                .isTrue();
    }

    private static Run fitWritten(String rtd, String free) {
        // Three tenths of the flow pass a tank of 4, and the rest one of 25.
        String record = measured(t -> 0.3 / 4 * Math.exp(-t / 4) + 0.7 / 25 * Math.exp(-t / 25), "");
        return Run.scenario("{'kind': 'rtd', 'units': {'time': 'min'}, 'rtd': " + record + ", 'fit': {'rtd': " + rtd
                + ", 'free': " + free + "}}");
    }

    @Test
    void anyWrittenVesselCanBeFitted() {
        String split = "{'type': 'parallel', 'branches': [{'fraction': 0.5, 'rtd': {'type': 'cstr', 'tau': '60 s'}},"
                + " {'fraction': 0.5, 'rtd': {'type': 'cstr', 'tau': 10}}]}";
        Run run = fitWritten(split, "['branches[0].fraction', 'branches[0].rtd.tau', 'branches[1].rtd.tau']");
        assertThat(run.number("/fits/custom/parameters/branches[0].fraction/value"))
                .isCloseTo(0.3, within(1e-6));
        assertThat(run.number("/fits/custom/parameters/branches[0].rtd.tau/value"))
                .isCloseTo(4, within(1e-5));
        fitWritten(split, "['branches[0].fraction', 'branches[1].fraction']").assertRefused("leave one fraction");
        fitWritten(split, "['branches[0].tau']").assertRefused("fit.free[0]", "has no number at");
    }

    @Test
    void flowsRoundALoopAreFittedTogether() {
        String network = "{'type': 'compartments', 'tanks': {'main': 5, 'still': 5}, 'flows': ["
                + "{'from': 'inlet', 'to': 'main', 'rate': 1}, {'from': 'main', 'to': 'outlet', 'rate': 1},"
                + "{'from': 'main', 'to': 'still', 'rate': 1}, {'from': 'still', 'to': 'main', 'rate': 1}]}";
        Run run = fitWritten(network, "['tanks.main', 'tanks.still', ['flows[2].rate', 'flows[3].rate']]");
        // A tank with a stagnant zone also washes out as two exponentials, and starts at E(0) = flow / its own volume.
        assertThat(run.number("/fits/custom/parameters/tanks.main/value")).isCloseTo(1 / 0.103, withinPercentage(1e-3));
        assertThat(run.number("/fits/custom/mean")).isCloseTo(18.7, withinPercentage(1e-3));
        fitWritten(network, "['flows[2].rate']").assertRefused("cannot change by itself", "does not balance");
    }

    @Test
    void onlyARecordCanBeFitted() {
        Run.scenario("{'kind': 'rtd', 'rtd': {'type': 'cstr', 'tau': 1}, 'fit': 'all'}")
                .assertRefused("fit", "measured");
    }
}
