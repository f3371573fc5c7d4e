package retort.rtd.tracer;

import java.util.Arrays;
import retort.rtd.InvalidRtdException;
import retort.rtd.Measured;
import retort.rtd.numerics.Digits;

/** Treats the response to a pulse, once its baseline is off. */
final class PulseAnalysis {
    /** The net signal, turned so that tracer raises it. */
    private final Trace trace;

    private final Baseline baseline;
    private final double noise;
    private final NoiseFloor floor;
    private final double sign;
    private final double area;

    /** Averages over a fraction of the pulse's width, and how many readings each has. */
    private final Trace coarse;

    private final int run;

    PulseAnalysis(Trace net, Baseline baseline, double noise) {
        this.baseline = baseline;
        this.noise = noise;
        floor = new NoiseFloor(noise, baseline.standardError());
        double signedArea = net.area();
        sign = Math.signum(signedArea);
        area = Math.abs(signedArea);
        trace = new Trace(
                net.time, Arrays.stream(net.value).map(value -> sign * value).toArray());
        double width = area / trace.max() / (trace.end() - trace.time[0]) * trace.size();
        run = noise > 0 && area > 0 ? (int) Math.max(1, width / 4) : 1;
        coarse = trace.averaged(run);
        if (!(area > 0) || coarse.max() <= 5 * floor.error(run)) {
            throw new InvalidRtdException(
                    "signal", "the signal shows no tracer: it never stands clear of its baseline");
        }
        if (coarse.min() < -0.5 * coarse.max()) {
            throw new InvalidRtdException(
                    "signal",
                    "the signal goes about as far below its baseline of " + Digits.of(baseline.level())
                            + " as above it, so it is not the response to a pulse, or that is not its baseline");
        }
    }

    Response response(TracerRecord record, boolean extend) {
        int end = floor.endOfTracer(trace, run);
        Tail tail = end < trace.size() ? Tail.COMPLETE : tail();
        int start = noise > 0 ? Math.min(end - 2, trace.size() - floor.endOfTracer(trace.mirrored(), run)) : 0;
        Trace counted = trace.part(start, end);
        Trace used = start > 0 ? counted : withStart(counted);
        if (extend && tail.isInDoubt() && !tail.isFalling()) {
            throw Exponentials.cannotExtend();
        }
        boolean extended = extend && tail.isFalling();
        if (extended) {
            used = Exponentials.continued(used, 0, tail.level() * coarse.max(), tail.decayTime());
        }
        Measured rtd = Measured.ofPulse(used.time, used.value);
        double levelError = Math.hypot(baseline.standardError(), floor.rounding(record.trace.lastDigit()));
        MomentErrors errors = MomentErrors.ofPulse(NoiseFloor.withoutLongRest(counted, 0), rtd, noise, levelError);
        return new Response(
                record,
                rtd,
                errors,
                baseline,
                noise,
                sign * used.area(),
                tail,
                extended,
                start > 0 ? trace.time[start] : 0,
                trace.time[end - 1]);
    }

    /** Compares the last two stretches of the record, each an eighth of the time since the peak. */
    private Tail tail() {
        int peak = 0;
        for (int i = 1; i < trace.size(); i++) {
            peak = trace.value[i] > trace.value[peak] ? i : peak;
        }
        double stretch = (trace.end() - trace.time[peak]) / 8;
        int second = Math.min(trace.size() - 1, trace.firstAtOrAfter(trace.end() - stretch));
        int first = Math.max(0, Math.min(second - 1, trace.firstAtOrAfter(trace.end() - 2 * stretch)));
        double late = trace.mean(second, trace.size());
        double lateError = floor.error(trace.size() - second);
        if (Math.abs(late) <= 3 * lateError || trace.value[trace.size() - 1] == 0 && noise == 0) {
            return Tail.COMPLETE;
        }
        double earlier = second > first ? trace.mean(first, second) : late;
        if (late > 0 && earlier > 1.02 * late + 2 * noise / Math.sqrt(second - first)) {
            double lateTime = trace.meanTime(second, trace.size());
            double decayTime = (lateTime - trace.meanTime(first, second)) / Math.log(earlier / late);
            double level = late * Math.exp(-(trace.end() - lateTime) / decayTime);
            return new Tail(level / coarse.max(), decayTime, level * decayTime / (area + level * decayTime));
        }
        double offsetArea = Math.abs(late) * (trace.end() - trace.time[peak]);
        boolean nearPeak = late > 0.5 * coarse.max();
        return new Tail(late / coarse.max(), Double.POSITIVE_INFINITY, nearPeak ? 1 : Math.min(1, offsetArea / area));
    }

    /** Fills the gap before a first reading that already holds tracer, for at most one sampling step or so. */
    private static Trace withStart(Trace used) {
        double first = used.time[0];
        double step = used.time[1] - first;
        if (first == 0 || used.value[0] <= 0) {
            return used;
        }
        boolean nearInjection = first <= 2 * step;
        boolean falling = used.value[1] > 0 && used.value[1] < used.value[0];
        double[] time = new double[used.size() + 1];
        double[] value = new double[used.size() + 1];
        System.arraycopy(used.time, 0, time, 1, used.size());
        System.arraycopy(used.value, 0, value, 1, used.size());
        time[0] = nearInjection ? 0 : first - step;
        if (nearInjection && falling && used.value[0] >= 0.8 * used.max()) {
            value[0] = used.value[0] * Math.min(2, Math.pow(used.value[0] / used.value[1], first / step));
        }
        return new Trace(time, value);
    }
}
