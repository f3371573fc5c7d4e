package retort.cli.scenario.tracer;

import java.util.ArrayList;
import java.util.List;
import retort.cli.view.Numbers;

/** Signs that the instrument, and not the tracer, shaped a record. Either may be real, so they only get a warning. */
final class Glitches {
    /** In a shorter record, one reading may well be the whole of a peak. */
    private static final int FEWEST_READINGS = 25;

    /** A spike stands this many times further from its neighbours than they do from theirs, and than the noise. */
    private static final double LONELY = 10;

    /** A jump below this share of the signal's range does too little harm to speak of. */
    private static final double NOTICEABLE = 0.05;

    /** The top of a pulse is cut off if so many readings in a row have exactly its value. */
    private static final int FLAT_TOP = 4;

    /** A rounded peak is flat too, but the signal then leaves it by one digit, and not by this many. */
    private static final double STEEP = 4;

    private final TracerRun test;
    private final double[] signal;

    private Glitches(TracerRun test) {
        this.test = test;
        signal = test.readings.signal();
    }

    static List<String> warnings(TracerRun test) {
        List<String> warnings = new ArrayList<>();
        if (test.readings.signal().length >= FEWEST_READINGS) {
            Glitches glitches = new Glitches(test);
            glitches.findSpike(warnings);
            if (!test.isStep()) {
                glitches.findFlatTop(warnings);
            }
        }
        return warnings;
    }

    private void findSpike(List<String> warnings) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double reading : signal) {
            least = Math.min(least, reading);
            most = Math.max(most, reading);
        }
        double highest = Math.max(NOTICEABLE * (most - least), LONELY * Math.max(test.outlet.noise(), leastChange()));
        int spike = -1;
        for (int i = 2; i < signal.length - 2; i++) {
            double jump = Math.min(change(i - 1, i), change(i, i + 1));
            if (jump > highest && jump > LONELY * changeAround(i)) {
                highest = jump;
                spike = i;
            }
        }
        if (spike >= 0) {
            warnings.add(test.name() + " has a lone spike to " + Numbers.brief(signal[spike]) + " at "
                    + Numbers.brief(test.readings.axis().values()[spike]) + timeUnit()
                    + ", which counts as tracer. If it is a glitch, such as a bubble makes, remove that reading.");
        }
    }

    private void findFlatTop(List<String> warnings) {
        double sign = Math.signum(test.outlet.height());
        double top = signal[0];
        for (double reading : signal) {
            top = sign * reading > sign * top ? reading : top;
        }
        int flat = 0;
        int last = 0;
        for (int i = 0, run = 0; i < signal.length; i++) {
            run = signal[i] == top ? run + 1 : 0;
            if (run > flat) {
                flat = run;
                last = i;
            }
        }
        // The fall is judged over a quarter of the top's length, so that it does not depend on the rate of sampling.
        int after = Math.min(signal.length - 1, last + 1 + flat / 4);
        if (flat >= FLAT_TOP && change(last, after) > STEEP * leastChange()) {
            warnings.add(
                    test.name() + " has a flat top: " + flat + " readings in a row are exactly " + Numbers.brief(top)
                            + ". If that is the end of the instrument's range, the peak is cut off and the results are wrong.");
        }
    }

    private double changeAround(int i) {
        return Math.max(change(i - 1, i + 1), Math.max(change(i - 2, i - 1), change(i + 1, i + 2)));
    }

    private double change(int from, int to) {
        return Math.abs(signal[to] - signal[from]);
    }

    /** The instrument's last digit, or more. */
    private double leastChange() {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < signal.length; i++) {
            least = signal[i] == signal[i - 1] ? least : Math.min(least, change(i - 1, i));
        }
        return least;
    }

    private String timeUnit() {
        TimeUnit unit = test.readings.axis().unit();
        return unit == null ? "" : " " + unit.symbol;
    }
}
