package retort.cli.scenario.tracer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import retort.cli.view.Numbers;
import retort.rtd.tracer.Baseline;
import retort.rtd.tracer.Response;
import retort.rtd.tracer.Tail;

/** The warnings about a treated record: its time 0, its kind, its tail and the errors of its moments. */
final class Doubts {
    /** Matches a note that tells of the injection. */
    private static final String INJECTION = "(?is).*(inject|dye|tracer|salt|dos(e|ing)|added|pulse|zugabe).*";

    /** Standard errors above these shares of the mean and of the variance get a warning. */
    private static final double DOUBTFUL_MEAN = 0.02;

    private static final double DOUBTFUL_VARIANCE = 0.05;

    /** Two readings of one record whose means differ by less than this share are taken as one. */
    private static final double SAME_MEAN = 0.05;

    private final TracerRun test;
    private final Readings readings;
    private final Response outlet;

    Doubts(TracerRun test) {
        this.test = test;
        readings = test.readings;
        outlet = test.outlet;
    }

    List<String> all(boolean usesMoments) {
        List<String> warnings = new ArrayList<>(readings.warnings());
        Response inlet = test.inlet;
        warnings.addAll(Glitches.warnings(test));
        if (Double.isNaN(test.injectedAt) && inlet == null) {
            warnings.addAll(onZero());
        }
        if (mayBeWashout()) {
            warnings.add(test.name()
                    + " falls from its first reading, and is taken as the response to a pulse. A washout looks"
                    + " the same: say \"input\": \"step\" if it was one, and \"pulse\" if not.");
        }
        Tail tail = outlet.tail();
        if (tail.isInDoubt() && (!tail.isFalling() || (usesMoments && !outlet.isExtended()))) {
            warnings.add(test.name() + (tail.isFalling() ? cutShort(tail) : unsettled(tail)));
        }
        if (usesMoments) {
            warnings.addAll(onMoments());
        }
        if (inlet != null && inlet.tail().isInDoubt()) {
            warnings.add(test.name() + ": the inlet's signal has not settled by the end, so the fits may be off.");
        }
        return warnings;
    }

    private boolean mayBeWashout() {
        double[] signal = readings.signal();
        if (test.isStep()
                || test.statedInput.equals("pulse")
                || outlet.baseline().origin() != Baseline.Origin.NONE_SHOWN
                || !(signal[0] > 0.9 * Arrays.stream(signal).max().orElseThrow())) {
            return false;
        }
        // One stirred tank gives the same distribution either way, so near it the default needs no word.
        double meanOfWashout = outlet.height() / signal[0];
        return test.statedInput.equals("auto") || Math.abs(test.rtd().mean() / meanOfWashout - 1) > SAME_MEAN;
    }

    private List<String> onMoments() {
        double ofMean = outlet.errors().mean() / test.rtd().mean();
        double ofVariance = outlet.errors().variance() / test.rtd().variance();
        if (!(ofMean > DOUBTFUL_MEAN || ofVariance > DOUBTFUL_VARIANCE)) {
            return List.of();
        }
        return List.of(test.name() + " gives uncertain moments: the noise and the last digit of its readings leave a"
                + " standard error of " + Numbers.brief(100 * ofMean, 2) + "% in the mean and "
                + Numbers.brief(100 * ofVariance, 2) + "% in the variance. A fitted model depends less on them.");
    }

    /** Signs that the tracer did not go in at the record's time 0. */
    private List<String> onZero() {
        for (Readings.Note note : readings.notes()) {
            if (note.time() > 0 && note.text().matches(INJECTION)) {
                return List.of(
                        test.name() + " has the note \"" + note.text() + "\" on line " + note.line() + ", but residence"
                                + " times count from " + (readings.axis().isClock() ? "the first row" : "time 0")
                                + ". If the tracer went in there, give the note's words as \"injectedAt\".");
            }
        }
        double[] time = readings.axis().values();
        return time[0] <= time[time.length - 1] - time[0]
                ? List.of()
                : List.of(test.name() + " starts at " + Numbers.brief(time[0])
                        + ", long after time 0, and residence times"
                        + " count from 0. If the tracer went in later, say when with \"injectedAt\".");
    }

    private String cutShort(Tail tail) {
        return " ends before its tail does"
                + (test.isStep() ? "" : ", at " + Numbers.brief(100 * tail.level(), 2) + "% of the peak")
                + ". About " + Numbers.brief(100 * tail.shareInDoubt(), 2) + "% of the "
                + (test.isStep() ? "step" : "area")
                + " is missing, so the mean and the variance are too low. \"tail\": \"exponential\" extends it, and a"
                + " fit needs no tail.";
    }

    private String unsettled(Tail tail) {
        String doubt = tail.shareInDoubt() < 1 ? "about " + Numbers.brief(100 * tail.shareInDoubt(), 2) + "%" : "much";
        if (test.isStep()) {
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
