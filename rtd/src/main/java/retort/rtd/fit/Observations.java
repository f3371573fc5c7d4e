package retort.rtd.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import retort.rtd.tracer.Response;

/**
 * The readings after the injection, less their baseline. A long record is averaged over short runs, which leaves its
 * least-squares fit as it is and makes the search's cost independent of its length.
 *
 * @param spread the standard deviation of the times in each run
 * @param count how many readings each point stands for
 */
record Observations(double[] time, double[] spread, double[] signal, double[] count) {
    /** A run spans at most this share of the readings, and of the change of F. */
    private static final double LONGEST_RUN = 1.0 / 2048;

    static Observations of(Response response) {
        double[] times = response.record().time();
        double[] readings = response.record().signal();
        // The reading at time 0 is left out: it may have been taken just before the injection or just after.
        int from = 0;
        while (times[from] <= 0) {
            from++;
        }
        int longest = 1 + (int) ((times.length - from) * LONGEST_RUN);
        int room = Math.min(times.length - from, (int) (3 / LONGEST_RUN));
        double[] time = new double[room];
        double[] spread = new double[room];
        double[] signal = new double[room];
        double[] count = new double[room];
        int points = 0;
        for (; from < times.length; points++) {
            double limit = response.rtd().quantile(Math.min(1, response.rtd().cumulative(times[from]) + LONGEST_RUN));
            int to = from + 1;
            while (to < times.length && to - from < longest && (times[to] < limit || limit <= times[from])) {
                to++;
            }
            double centre = Arrays.stream(times, from, to).sum() / (to - from);
            time[points] = centre;
            spread[points] = Math.sqrt(Arrays.stream(times, from, to)
                            .map(t -> (t - centre) * (t - centre))
                            .sum()
                    / (to - from));
            signal[points] = Arrays.stream(readings, from, to).sum() / (to - from)
                    - response.baseline().at(time[points]);
            count[points] = to - from;
            from = to;
        }
        return new Observations(
                Arrays.copyOf(time, points),
                Arrays.copyOf(spread, points),
                Arrays.copyOf(signal, points),
                Arrays.copyOf(count, points));
    }

    /** The mean of a curve over one run. Two points a standard deviation from its centre are exact for a parabola. */
    double average(DoubleUnaryOperator curve, int index) {
        return spread[index] == 0
                ? curve.applyAsDouble(time[index])
                : (curve.applyAsDouble(time[index] - spread[index]) + curve.applyAsDouble(time[index] + spread[index]))
                        / 2;
    }

    int size() {
        return time.length;
    }

    int readings() {
        return (int) Arrays.stream(count).sum();
    }
}
