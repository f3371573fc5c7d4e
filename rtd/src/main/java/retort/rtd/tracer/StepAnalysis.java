package retort.rtd.tracer;

import java.util.Arrays;
import retort.rtd.InvalidRtdException;
import retort.rtd.Measured;

/** Treats the response to a step up or down, once the level before it is off. */
final class StepAnalysis {
    private final Trace trace;
    private final Baseline baseline;
    private final double noise;

    StepAnalysis(Trace net, Baseline baseline, double noise) {
        this.trace = net;
        this.baseline = baseline;
        this.noise = noise;
    }

    /** @param givenHeight the size of the step, or NaN to take it from the record */
    Response response(TracerRecord record, double givenHeight, boolean extend) {
        int settled = trace.levelAtEnd(trace.size() / 3, noise);
        double plateau = trace.mean(trace.size() - settled, trace.size());
        requireStep(plateau, new NoiseFloor(noise, baseline.standardError()).error(settled));
        Tail tail = tail(plateau, givenHeight);
        int end = tail.isInDoubt() ? trace.size() : endOfRise(plateau, settled);
        double reached = end < trace.size() - settled ? trace.mean(end, trace.size()) : plateau;
        if (extend && tail.isInDoubt() && !tail.isFalling()) {
            throw Exponentials.cannotExtend();
        }
        boolean extended = extend && tail.isFalling() && end == trace.size();
        double height = extended ? reached / (1 - tail.level()) : reached;
        Trace fraction = new Trace(
                trace.time,
                Arrays.stream(trace.value).map(value -> value / height).toArray());
        if (!extended) {
            Arrays.fill(fraction.value, end, trace.size(), 1);
            fraction = fraction.part(0, Math.min(end + 1, trace.size()));
        } else {
            fraction = Exponentials.continued(fraction, 1, -tail.level(), tail.decayTime());
        }
        Measured rtd = Measured.ofStep(withStart(fraction.time), withStart(fraction.value));
        double scale = Math.abs(height);
        double rounding = new NoiseFloor(noise, 0).rounding(record.trace.lastDigit());
        double beforeError = Math.hypot(baseline.standardError(), rounding) / scale;
        double afterError = Math.hypot(noise / Math.sqrt(Math.max(settled, trace.size() - end)), rounding) / scale;
        Trace moving = NoiseFloor.withoutLongRest(trace.part(0, end), reached);
        MomentErrors errors = MomentErrors.ofStep(moving, rtd, noise / scale, beforeError, afterError);
        return new Response(record, rtd, errors, baseline, noise, height, tail, extended, 0, trace.time[end - 1]);
    }

    private int endOfRise(double plateau, int settled) {
        double[] left =
                Arrays.stream(trace.value).map(value -> 1 - value / plateau).toArray();
        long rising =
                Arrays.stream(left).filter(value -> value > 0.2 && value < 0.8).count();
        double relativeNoise = noise / Math.abs(plateau);
        return new NoiseFloor(relativeNoise, relativeNoise / Math.sqrt(settled))
                .endOfTracer(new Trace(trace.time, left), (int) Math.max(1, rising / 3));
    }

    /** The values, with a 0 for time 0 in front if the record starts later and already holds tracer. */
    private double[] withStart(double[] values) {
        if (trace.time[0] == 0 || Math.abs(trace.value[0]) <= 4 * noise) {
            return values;
        }
        double[] longer = new double[values.length + 1];
        System.arraycopy(values, 0, longer, 1, values.length);
        return longer;
    }

    private void requireStep(double reached, double error) {
        Trace coarse = trace.averaged(1 + trace.size() / 100);
        double furthest = Math.max(coarse.max(), -coarse.min());
        if (furthest <= 5 * Math.hypot(error, noise / Math.sqrt(1 + trace.size() / 100.0))) {
            throw new InvalidRtdException("signal", "the signal shows no step: it does not change beyond its noise");
        }
        if (Math.abs(reached) < 0.6 * furthest) {
            throw new InvalidRtdException(
                    "input", "the signal comes back towards where it started, as after a pulse and not after a step");
        }
    }

    /** From the means of the last three stretches, whose gaps shrink geometrically on an exponential approach. */
    private Tail tail(double reached, double givenHeight) {
        double stretch = (trace.end() - trace.time[0]) / 10;
        int third = Math.min(trace.size() - 1, trace.firstAtOrAfter(trace.end() - stretch));
        int second = Math.min(third - 1, trace.firstAtOrAfter(trace.end() - 2 * stretch));
        int first = Math.min(second - 1, trace.firstAtOrAfter(trace.end() - 3 * stretch));
        if (first < 0) {
            return Tail.COMPLETE;
        }
        double[] time = {
            trace.meanTime(first, second), trace.meanTime(second, third), trace.meanTime(third, trace.size())
        };
        double[] value = {trace.mean(first, second), trace.mean(second, third), trace.mean(third, trace.size())};
        double gain = (value[2] - value[1]) / reached;
        double rate = gain / (time[2] - time[1]);
        boolean rising = gain > 4 * noise / Math.abs(reached) / Math.sqrt(trace.size() - third);
        double rateTime = (time[1] + time[2]) / 2;
        if (!Double.isNaN(givenHeight)) {
            return towards(givenHeight / reached, rising ? rate : 0, (value[1] + value[2]) / 2 / reached);
        }
        if (!rising || noise == 0 && trace.value[trace.size() - 1] == trace.value[trace.size() - 2] && gain < 0.02) {
            return Tail.COMPLETE;
        }
        double earlierRate = (value[1] - value[0]) / reached / (time[1] - time[0]);
        if (earlierRate < 1.02 * rate) {
            double again = Math.min(1, rate * (trace.end() - trace.time[0]));
            return new Tail(again, Double.POSITIVE_INFINITY, again);
        }
        double decayTime = (time[2] - time[0]) / 2 / Math.log(earlierRate / rate);
        double left = rate * decayTime * Math.exp(-(trace.end() - rateTime) / decayTime);
        return new Tail(left / (1 + left), decayTime, left / (1 + left));
    }

    /** All three are in units of the level reached: the final level, and the rate of rise at a level near the end. */
    private static Tail towards(double finalLevel, double rate, double level) {
        if (!(finalLevel > 0.9)) {
            throw new InvalidRtdException("finalLevel", "the signal goes well past this level, or the other way");
        }
        double left = Math.max(0, 1 - 1 / finalLevel);
        return new Tail(left, rate > 0 && left > 0 ? (finalLevel - level) / rate : Double.POSITIVE_INFINITY, left);
    }
}
