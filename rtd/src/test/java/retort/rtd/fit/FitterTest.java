package retort.rtd.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static retort.rtd.tracer.TracerRecord.Input.PULSE;
import static retort.rtd.tracer.TracerRecord.Input.STEP;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import retort.rtd.Rtd;
import retort.rtd.Series;
import retort.rtd.StirredTank;
import retort.rtd.TanksInSeries;
import retort.rtd.tracer.Response;
import retort.rtd.tracer.TracerRecord;
import retort.rtd.tracer.TracerRecord.Input;
import retort.rtd.tracer.Treatment;

/** Records are made from a known member, on a baseline of 3 that the treatment has to find. */
class FitterTest {
    private final Random random = new Random(11);

    private Response record(Rtd truth, Input input, double from, double to, double step, double noise) {
        double[] time = IntStream.rangeClosed((int) (from / step), (int) (to / step))
                .mapToDouble(i -> i * step)
                .toArray();
        double[] signal = Arrays.stream(time)
                .map(t -> 3
                        + noise * random.nextGaussian()
                        + (input == STEP ? truth.cumulative(t) : 20 * truth.density(t == 0 ? -1 : t)))
                .toArray();
        return Treatment.AUTOMATIC.apply(new TracerRecord(time, signal, input));
    }

    private static FlowModel model(String name) {
        return FlowModel.STANDARD.stream()
                .filter(model -> model.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private static void assertRecovers(Fit fit, double[] truth, double percent) {
        assertThat(fit.converged()).isTrue();
        for (int k = 0; k < truth.length; k++) {
            assertThat(fit.estimates().get(k).value()).isCloseTo(truth[k], withinPercentage(percent));
            assertThat(fit.estimates().get(k).isIdentifiable()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "tanks-in-series, 0.5 20, PULSE, 200",
        "tanks-in-series, 2 50, PULSE, 60",
        "tanks-in-series, 400 20, STEP, 60",
        "dispersion, 0.5 20, PULSE, 200",
        "dispersion, 25 20, STEP, 100",
        "open-dispersion, 4 20, PULSE, 200",
        "delay-and-tanks, 12.3 1 10, PULSE, 150",
        "delay-and-tanks, 12.3 1.5 10, PULSE, 150",
        "delay-and-tanks, 40.1 6 10, PULSE, 150",
        "delay-and-tanks, 7.2 0.8 10, STEP, 150",
        "tank-with-bypass, 0.25 20, STEP, 200"
    })
    void aCleanRecordGivesBackItsParameters(String name, String values, Input input, double end) {
        double[] truth = numbers(values);
        Fit fit = new Fitter(record(model(name).build(truth), input, -5, end, 0.5, 0)).fit(model(name));
        // One tank's jump may lie anywhere between two readings, which trades delay against height.
        assertRecovers(fit, truth[1] == 1 ? new double[0] : truth, 0.01);
        assertThat(fit.rmse()).isLessThan(1e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "tanks-in-series, 3 20, PULSE, -10, 45",
        "tanks-in-series, 6 20, PULSE, 0, 120",
        "dispersion, 12 20, PULSE, -10, 100",
        "dispersion, 12 20, STEP, -10, 80",
        "delay-and-tanks, 8 3 12, PULSE, 0, 100",
        "tank-with-bypass, 0.25 20, STEP, -10, 120"
    })
    void intervalsCoverTheTruthNineteenTimesInTwenty(String name, String values, Input input, double from, double to) {
        double[] truth = numbers(values);
        int records = 200;
        double[] covered = new double[truth.length];
        for (int i = 0; i < records; i++) {
            Fit fit = new Fitter(record(model(name).build(truth), input, from, to, 1, 0.015)).fit(model(name));
            for (int k = 0; k < truth.length; k++) {
                Estimate estimate = fit.estimates().get(k);
                covered[k] += estimate.low() <= truth[k] && truth[k] <= estimate.high() ? 1.0 / records : 0;
            }
        }
        for (double share : covered) {
            assertThat(share).isCloseTo(0.95, within(0.046)); // three binomial standard errors
        }
    }

    @ParameterizedTest
    @CsvSource({"PULSE", "STEP"})
    void aMeasuredInletIsTakenOutByConvolution(Input input) {
        // Rows of tanks of one size add: 3 of them make the inlet, 5 the vessel, and 8 the outlet.
        Response inlet = record(new TanksInSeries(3, 12), input, -5, 150, 0.25, 0);
        Response outlet = record(new TanksInSeries(8, 32), input, -5, 150, 0.25, 0);
        assertRecovers(new Fitter(outlet).withInlet(inlet).fit(FlowModel.TANKS_IN_SERIES), new double[] {5, 20}, 0.1);
    }

    @Test
    void theTrueModelHasTheLowestAicAndRandomResiduals() {
        Fitter fitter = new Fitter(record(new TanksInSeries(2, 20), PULSE, -10, 120, 0.25, 0.005));
        Fit right = fitter.fit(FlowModel.TANKS_IN_SERIES);
        Fit wrong = fitter.fit(FlowModel.OPEN_DISPERSION);
        assertThat(right.aic()).isLessThan(wrong.aic() - 10);
        assertThat(right.rmse()).isCloseTo(0.005, withinPercentage(10));
        assertThat(right.serialCorrelation()).isLessThan(0.15);
        assertThat(wrong.serialCorrelation()).isGreaterThan(0.5);
    }

    @Test
    void aPulseShowsABypassOnlyIfItsFullAreaIsKnown() {
        double[] truth = {0.25, 20};
        Fitter fitter = new Fitter(record(FlowModel.TANK_WITH_BYPASS.build(truth), PULSE, -5, 200, 0.5, 0));
        List<Estimate> blind = fitter.fit(FlowModel.TANK_WITH_BYPASS).estimates();
        assertThat(blind).extracting(Estimate::isIdentifiable).containsExactly(false, true);
        assertRecovers(fitter.withFullArea(20).fit(FlowModel.TANK_WITH_BYPASS), truth, 0.01);
    }

    @Test
    void anyFamilyCanBeFittedFromAGuessInTheWrongUnit() {
        List<Parameter> sizes =
                List.of(new Parameter("small", Parameter.Kind.TIME), new Parameter("large", Parameter.Kind.TIME));
        FlowModel twoTanks = FlowModel.of(
                "two",
                sizes,
                new double[] {1000, 2000},
                p -> new Series(List.of(new StirredTank(p[0]), new StirredTank(p[1]))));
        double[] truth = {4, 16};
        assertRecovers(new Fitter(record(twoTanks.build(truth), PULSE, -5, 200, 1, 0)).fit(twoTanks), truth, 0.01);
    }

    @Test
    void averagingALongRecordDoesNotMoveItsFit() {
        Response record = record(new TanksInSeries(3, 20), PULSE, -5, 1000, 0.01, 0);
        assertRecovers(new Fitter(record).fit(FlowModel.TANKS_IN_SERIES), new double[] {3, 20}, 0.001);
    }

    @Test
    void argumentsOutOfRangeAreRefused() {
        List<Parameter> tau = List.of(new Parameter("tau", Parameter.Kind.TIME));
        assertThatThrownBy(() -> FlowModel.of("pipe", tau, new double[] {0}, p -> new StirredTank(1 + p[0])))
                .hasMessageContaining("guess for tau");
        assertThatThrownBy(() -> Treatment.AUTOMATIC.withBaseline(Double.NaN)).hasMessageStartingWith("baseline");
        Fitter fitter = new Fitter(record(new StirredTank(9), PULSE, -5, 90, 1, 0));
        assertThatThrownBy(() -> fitter.withFullArea(0)).hasMessageContaining("full area");
    }

    @Test
    void tooFewReadingsAreRefused() {
        Response record = Treatment.AUTOMATIC.apply(new TracerRecord(numbers("0 1 2 3"), numbers("0 2 1 0"), PULSE));
        assertThatThrownBy(() -> new Fitter(record).fit(FlowModel.TANKS_IN_SERIES))
                .hasMessageContaining("at least 4 readings");
    }
}
