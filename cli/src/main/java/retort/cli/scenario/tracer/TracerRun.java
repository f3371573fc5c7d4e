package retort.cli.scenario.tracer;

import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.cli.view.Numbers;
import retort.rtd.Rtd;
import retort.rtd.fit.Fitter;
import retort.rtd.tracer.Response;
import retort.rtd.tracer.TracerRecord.Input;

/** A tracer test that has been read and treated. Tests compare by identity, which makes one a cheap key. */
public final class TracerRun {
    final Readings readings;
    final Response outlet;
    final @Nullable Response inlet;
    final Vessel vessel;

    /** When the tracer went in, counted from the record's own zero; NaN if the scenario does not say. */
    final double injectedAt;

    private final String unit;

    /** What the scenario gives as its "input", or "". */
    final String statedInput;

    TracerRun(
            Readings readings,
            Response outlet,
            @Nullable Response inlet,
            Vessel vessel,
            String unit,
            double injectedAt,
            String statedInput) {
        this.statedInput = statedInput;
        this.readings = readings;
        this.outlet = outlet;
        this.inlet = inlet;
        this.vessel = vessel;
        this.unit = unit;
        this.injectedAt = injectedAt;
    }

    /** The distribution that the outlet's readings show, which includes the injection's own spread. */
    public Rtd rtd() {
        return outlet.rtd();
    }

    /** The unit of its times, or "". */
    public String unit() {
        return unit;
    }

    /** Whether a model's bypass could show: a pulse's is over before the first reading, and only the dose tells of it. */
    public boolean canShowBypass() {
        return isStep() || inlet != null || !Double.isNaN(vessel.fullArea());
    }

    boolean isStep() {
        return outlet.record().input() == Input.STEP;
    }

    Fitter fitter() {
        Fitter fitter = new Fitter(outlet);
        if (vessel.fullArea() > 0) {
            fitter = fitter.withFullArea(vessel.fullArea());
        }
        return inlet == null ? fitter : fitter.withInlet(inlet);
    }

    /** What warnings call it. */
    String name() {
        Readings.FileAccount file = readings.file();
        return file == null ? "The tracer record" : file.name();
    }

    /** A time with its unit. */
    String time(double value) {
        return Numbers.brief(value) + (unit.isEmpty() ? "" : " " + unit);
    }

    /**
     * What the user must know about the record.
     *
     * @param usesMoments whether the result rests on the readings' own distribution, and not on a fit to them
     */
    public List<String> warnings(boolean usesMoments) {
        return new Doubts(this).all(usesMoments);
    }
}
