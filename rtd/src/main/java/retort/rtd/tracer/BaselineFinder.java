package retort.rtd.tracer;

import retort.rtd.InvalidRtdException;
import retort.rtd.tracer.Baseline.Origin;

/**
 * Finds the baseline in a record. Neither the first reading nor the last can be trusted to be it: the first is the peak
 * in a stirred tank, and the last is on the tail of a test that was stopped early.
 */
final class BaselineFinder {
    /** Tracer has arrived once the signal has moved by this share of its range, and by more than noise. */
    private static final double ARRIVAL = 0.02;

    /** Decisions are made on this many averages at most, so that one noisy reading cannot turn them. */
    private static final int COARSE_POINTS = 200;

    private final Trace trace;
    private final double noise;
    private final Trace coarse;
    private final int run;
    private final double range;

    /** How many readings precede the injection. */
    private final int early;

    /** How many readings precede the tracer, if indeed the first does. */
    private final int lead;

    BaselineFinder(Trace trace, double noise) {
        this.trace = trace;
        this.noise = noise;
        run = 1 + trace.size() / COARSE_POINTS;
        coarse = trace.averaged(run);
        range = coarse.max() - coarse.min();
        early = trace.firstAtOrAfter(0);
        int count = Math.max(1, arrival() / 2);
        while (count > early && !trace.isLevel(0, count, noise)) {
            count = count * 2 / 3;
        }
        lead = Math.max(early, count);
    }

    private double threshold() {
        return ARRIVAL * range + 4 * noise / Math.sqrt(run);
    }

    private int arrival() {
        int k = 1;
        while (k < coarse.size() && Math.abs(coarse.value[k] - coarse.value[0]) <= threshold()) {
            k++;
        }
        return Math.min(k * run, trace.size());
    }

    private Baseline atStart() {
        return new Baseline(trace.mean(0, lead), 0, noise / Math.sqrt(lead), Origin.START);
    }

    Baseline ofStep() {
        return atStart();
    }

    Baseline ofPulse() {
        Baseline start = atStart();
        int settled = trace.levelAtEnd(quietAtEnd() / 2, noise);
        double end = trace.mean(trace.size() - settled, trace.size());
        if (early == 0 && !startsBeforeTracer(start.level(), end)) {
            return new Baseline(0, 0, 0, Origin.NONE_SHOWN);
        }
        if (isDrifting()) {
            return driftOfPulse();
        }
        // Readings after the injection may hold a little tracer already, too little to see in the noise.
        double doubt = 3 * start.standardError() + (early == 0 ? noise : 0);
        if (noise > 0 && settled > lead && Math.abs(end - start.level()) <= doubt && hasLongRest(settled)) {
            int weight = early > 0 ? lead : 0;
            double level = (weight * start.level() + settled * end) / (weight + settled);
            return new Baseline(level, 0, noise / Math.sqrt(weight + settled), Origin.BOTH_ENDS);
        }
        boolean zeroed = early == 0 && start.level() != 0 && Math.abs(start.level()) <= doubt;
        return zeroed ? new Baseline(0, 0, 0, Origin.NONE_SHOWN) : start;
    }

    /** A short level stretch could as well be a tail that falls too slowly to show in the noise. */
    private boolean hasLongRest(int settled) {
        return settled >= 0.1 * trace.size();
    }

    private int quietAtEnd() {
        int last = coarse.size() - 1;
        int k = last;
        while (k > 0 && Math.abs(coarse.value[k - 1] - coarse.value[last]) <= threshold()) {
            k--;
        }
        return Math.min((last - k + 1) * run, trace.size());
    }

    /** Whether a record with no readings before the injection still begins at its baseline. */
    private boolean startsBeforeTracer(double first, double end) {
        double rise = coarse.max() - first;
        double fall = first - coarse.min();
        if (fall > rise) {
            // Tracer that lowers the signal lets it come back. A stirred tank's decay from its first reading does not.
            return Math.abs(end - first) < 0.5 * fall && rise < 0.25 * fall;
        }
        if (lead >= 3 || (rise > 2 * Math.abs(end - first) && isDrifting())) {
            return end > first - 0.25 * rise;
        }
        boolean returnsThere = Math.abs(end - first) <= threshold() && quietAtEnd() > Math.max(2, 0.1 * trace.size());
        return returnsThere || (trace.time[0] == 0 && end >= first - threshold());
    }

    /** Whether the last quarter is a straight line that points back at the start, which no tail of tracer does. */
    private boolean isDrifting() {
        int from = trace.size() - trace.size() / 4;
        if (trace.size() - from < 8 || trace.isLevel(from, trace.size(), 1.5 * noise)) {
            return false;
        }
        double chord = chord(from);
        return Math.abs(trace.slope(from, trace.size()) - chord) < 0.3 * Math.abs(chord);
    }

    private double chord(int tailFrom) {
        return (trace.mean(tailFrom, trace.size()) - trace.mean(0, lead))
                / (trace.meanTime(tailFrom, trace.size()) - trace.meanTime(0, lead));
    }

    /** The line from the readings before the tracer to the last tenth of the record. */
    Baseline driftOfPulse() {
        int tail = Math.max(1, trace.size() / 10);
        return through(chord(trace.size() - tail), noise * Math.sqrt(1.0 / lead + 1.0 / tail) / 2);
    }

    /** The common slope of the readings before the step and of the last fifth of the record. */
    Baseline driftOfStep() {
        int from = trace.size() - trace.size() / 5;
        if (trace.size() - from < 2) {
            throw new InvalidRtdException("baseline", "at least 10 readings are needed to find the drift of a step");
        }
        double before = trace.leverage(0, lead);
        double after = trace.leverage(from, trace.size());
        double slope = (before * trace.slope(0, lead) + after * trace.slope(from, trace.size())) / (before + after);
        return through(slope, noise / Math.sqrt(lead));
    }

    private Baseline through(double slope, double standardError) {
        return new Baseline(
                trace.mean(0, lead) - slope * trace.meanTime(0, lead), slope, standardError, Origin.BOTH_ENDS);
    }
}
