package retort.cli.scenario.tracer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import retort.cli.view.Axis;
import retort.cli.view.Plot;
import retort.cli.view.Series;
import retort.rtd.fit.Fit;
import retort.rtd.tracer.Response;
import retort.rtd.tracer.Tail;

/** Pictures of a record, its baseline, the fits and their residuals. */
public final class TracerPlots {
    /** Longer records are shown by every so-many-th reading, since a picture has room for no more. */
    private static final int MOST_MARKERS = 1500;

    private static final int CURVE_STEPS = 500;

    private final TracerRun test;
    private final Axis timeAxis;
    private final String signalName;

    private TracerPlots(TracerRun test) {
        this.test = test;
        timeAxis = Axis.linear("Time since injection").in(test.unit());
        Readings.FileAccount file = test.readings.file();
        signalName = file == null || test.inlet != null || file.signalName().isEmpty() ? "Signal" : file.signalName();
    }

    /** The readings; all fits over them; and each fit's residuals. */
    public static List<Plot> of(TracerRun test, List<Fit> fits) {
        TracerPlots plots = new TracerPlots(test);
        List<Plot> all = new ArrayList<>(List.of(plots.readings()));
        if (!fits.isEmpty()) {
            all.add(plots.fits(fits));
        }
        for (int i = 0; i < fits.size(); i++) {
            all.add(plots.residuals(fits.get(i), i));
        }
        return all;
    }

    private Axis signalAxis(String label) {
        return Axis.linear(label).in(test.readings.signalUnit());
    }

    private Plot readings() {
        Response outlet = test.outlet;
        Plot plot = new Plot("readings", "Tracer readings", timeAxis, signalAxis(signalName));
        if (test.inlet != null) {
            plot.add(markers("inlet", test.inlet));
        }
        Series shown = markers(test.inlet == null ? "readings" : "outlet", outlet);
        double start = shown.x()[0];
        double last = shown.x()[shown.x().length - 1];
        Tail tail = outlet.tail();
        double end = outlet.isExtended() ? last + 3 * tail.decayTime() : last;
        plot.add(shown)
                .add(curve("baseline", outlet.baseline()::at, start, end).grey().dashed());
        if (outlet.isExtended()) {
            DoubleUnaryOperator unit = test.isStep() ? outlet.rtd()::cumulative : outlet.rtd()::density;
            plot.add(curve(
                    "extended tail",
                    t -> outlet.baseline().at(t) + outlet.height() * unit.applyAsDouble(t),
                    last,
                    end));
        }
        return plot;
    }

    private Plot fits(List<Fit> fits) {
        Series shown = markers("readings", test.outlet).grey();
        Plot plot = new Plot("fitted", "Fits, best first", timeAxis, signalAxis(signalName)).add(shown);
        double[] time = shown.x();
        // A model may be infinite at time 0, where no reading is compared with it.
        double start = Arrays.stream(time).filter(t -> t > 0).findFirst().orElse(time[0]);
        start = time.length < CURVE_STEPS && time[0] <= 0 ? start / 4 : start;
        for (int i = 0; i < fits.size(); i++) {
            plot.add(curve(fits.get(i).model().name(), fits.get(i).signal(), start, time[time.length - 1])
                    .color(i));
        }
        return plot;
    }

    private Plot residuals(Fit fit, int rank) {
        Series shown = markers("", test.outlet);
        int[] compared = IntStream.range(0, shown.x().length)
                .filter(i -> shown.x()[i] > 0)
                .toArray();
        double[] time = Arrays.stream(compared).mapToDouble(i -> shown.x()[i]).toArray();
        double[] residual = Arrays.stream(compared)
                .mapToDouble(i -> shown.y()[i] - fit.signal().applyAsDouble(shown.x()[i]))
                .toArray();
        String name = fit.model().name();
        return new Plot("residuals-" + name, "Residuals of " + name, timeAxis, signalAxis("Reading − fit"))
                .add(Series.line("", new double[] {0, time[time.length - 1]}, new double[2])
                        .grey()
                        .solid())
                .add(Series.markers("residual", time, residual).color(rank));
    }

    private static Series markers(String label, Response response) {
        double[] time = response.record().time();
        double[] signal = response.record().signal();
        int stride = 1 + time.length / MOST_MARKERS;
        int[] kept = IntStream.iterate((time.length - 1) % stride, i -> i < time.length, i -> i + stride)
                .toArray();
        return Series.markers(
                stride == 1 ? label : label + " (1 in " + stride + ")",
                Arrays.stream(kept).mapToDouble(i -> time[i]).toArray(),
                Arrays.stream(kept).mapToDouble(i -> signal[i]).toArray());
    }

    private static Series curve(String label, DoubleUnaryOperator f, double from, double to) {
        double[] time = IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(i -> from + (to - from) * i / CURVE_STEPS)
                .toArray();
        return Series.line(label, time, Arrays.stream(time).map(f).toArray());
    }
}
