package retort.cli.scenario.tracer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.cli.view.Numbers;
import retort.rtd.Rtd;
import retort.rtd.fit.Fitter;
import retort.rtd.tracer.Baseline.Origin;
import retort.rtd.tracer.Response;
import retort.rtd.tracer.Tail;
import retort.rtd.tracer.TracerRecord.Input;

/** A tracer test that has been read and treated. Tests compare by identity, which makes one a cheap key. */
public final class TracerRun {
    private static final String INJECTION = "(?is).*(inject|dye|tracer|salt|dos(e|ing)|added|pulse|zugabe).*";

    /** Standard errors above these shares of the mean and of the variance get a warning. */
    private static final double DOUBTFUL_MEAN = 0.02;

    private static final double DOUBTFUL_VARIANCE = 0.05;

    /** Two readings of one record whose means differ by less than this share are taken as one. */
    private static final double SAME_MEAN = 0.05;

    final Readings readings;
    final Response outlet;
    final @Nullable Response inlet;
    final Vessel vessel;

    /** When the tracer went in, counted from the record's own zero; NaN if the scenario does not say. */
    final double injectedAt;

    private final String unit;

    /** What the scenario gives as its "input", or "". */
    private final String statedInput;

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

    /** @param usesMoments whether the result rests on the readings' own distribution, and not on a fit to them */
    public List<String> warnings(boolean usesMoments) {
        List<String> warnings = new ArrayList<>(readings.warnings());
        if (Double.isNaN(injectedAt) && inlet == null) {
            warnings.addAll(doubtsOnZero());
        }
        if (mayBeWashout()) {
            warnings.add(
                    name() + " falls from its first reading, and is taken as the response to a pulse. A washout looks"
                            + " the same: say \"input\": \"step\" if it was one, and \"pulse\" if not.");
        }
        Tail tail = outlet.tail();
        if (tail.isInDoubt() && (!tail.isFalling() || (usesMoments && !outlet.isExtended()))) {
            warnings.add(name() + (tail.isFalling() ? cutShort(tail) : unsettled(tail)));
        }
        if (usesMoments) {
            warnings.addAll(doubtsOnMoments());
        }
        if (inlet != null && inlet.tail().isInDoubt()) {
            warnings.add(name() + ": the inlet's signal has not settled by the end, so the fits may be off.");
        }
        return warnings;
    }

    private boolean mayBeWashout() {
        double[] signal = readings.signal();
        if (isStep()
                || statedInput.equals("pulse")
                || outlet.baseline().origin() != Origin.NONE_SHOWN
                || !(signal[0] > 0.9 * Arrays.stream(signal).max().orElseThrow())) {
            return false;
        }
        // One stirred tank gives the same distribution either way, so near it the default needs no word.
        double meanOfWashout = outlet.height() / signal[0];
        return statedInput.equals("auto") || Math.abs(rtd().mean() / meanOfWashout - 1) > SAME_MEAN;
    }

    private List<String> doubtsOnMoments() {
        double ofMean = outlet.errors().mean() / rtd().mean();
        double ofVariance = outlet.errors().variance() / rtd().variance();
        if (!(ofMean > DOUBTFUL_MEAN || ofVariance > DOUBTFUL_VARIANCE)) {
            return List.of();
        }
        return List.of(name() + " gives uncertain moments: the noise and the last digit of its readings leave a"
                + " standard error of " + Numbers.brief(100 * ofMean, 2) + "% in the mean and "
                + Numbers.brief(100 * ofVariance, 2) + "% in the variance. A fitted model depends less on them.");
    }

    /** Signs that the tracer did not go in at the record's time 0. */
    private List<String> doubtsOnZero() {
        for (Readings.Note note : readings.notes()) {
            if (note.time() > 0 && note.text().matches(INJECTION)) {
                return List.of(
                        name() + " has the note \"" + note.text() + "\" on line " + note.line() + ", but residence"
                                + " times count from " + (readings.axis().isClock() ? "the first row" : "time 0")
                                + ". If the tracer went in there, give the note's words as \"injectedAt\".");
            }
        }
        double[] time = readings.axis().values();
        return time[0] <= time[time.length - 1] - time[0]
                ? List.of()
                : List.of(name() + " starts at " + Numbers.brief(time[0]) + ", long after time 0, and residence times"
                        + " count from 0. If the tracer went in later, say when with \"injectedAt\".");
    }

    private String cutShort(Tail tail) {
        return " ends before its tail does"
                + (isStep() ? "" : ", at " + Numbers.brief(100 * tail.level(), 2) + "% of the peak")
                + ". About " + Numbers.brief(100 * tail.shareInDoubt(), 2) + "% of the " + (isStep() ? "step" : "area")
                + " is missing, so the mean and the variance are too low. \"tail\": \"exponential\" extends it, and a"
                + " fit needs no tail.";
    }

    private String unsettled(Tail tail) {
        String doubt = tail.shareInDoubt() < 1 ? "about " + Numbers.brief(100 * tail.shareInDoubt(), 2) + "%" : "much";
        if (isStep()) {
            return " ends before the step has levelled off, so " + doubt
                    + " of it is in doubt. If the tail is cut short,"
                    + " give \"finalLevel\"; if the instrument drifts, give \"baseline\": \"drift\".";
        }
        double[] signal = readings.signal();
        return " does not return to its baseline of "
                + Numbers.brief(outlet.baseline().level()) + ": it ends near "
                + Numbers.brief(signal[signal.length - 1]) + " and is not dying away, so " + doubt
                + " of the area is in"
                + " doubt. Either the tail is cut short, or \"baseline\" should be another number, or \"drift\".";
    }
}
