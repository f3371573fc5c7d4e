package retort.rtd.tracer;

import java.util.Arrays;

/** Values at ascending times, with the sums and averages that treating them needs. Ranges leave out their end. */
final class Trace {
    /** In fewer readings than this, noise cannot be told from the curve's own bends. */
    private static final int FEWEST_FOR_NOISE = 25;

    /** This many give it to 1%. */
    private static final int ENOUGH_FOR_NOISE = 40_000;

    /** The median size of a standard normal variable. */
    private static final double MEDIAN_DEVIATE = 0.6745;

    /** As shares of the signal's range. Readings that change by more than the first are an ideal shape, not rounded. */
    private static final double COARSEST_DIGIT = 0.1;

    private static final double FINE_DIGIT = 0.005;

    final double[] time;
    final double[] value;

    Trace(double[] time, double[] value) {
        this.time = time;
        this.value = value;
    }

    int size() {
        return time.length;
    }

    double end() {
        return time[size() - 1];
    }

    int firstAtOrAfter(double t) {
        int found = Arrays.binarySearch(time, t == 0 ? -0.0 : t);
        return found >= 0 ? found : -found - 1;
    }

    Trace part(int from, int to) {
        return from == 0 && to == size()
                ? this
                : new Trace(Arrays.copyOfRange(time, from, to), Arrays.copyOfRange(value, from, to));
    }

    /** With time running backwards. */
    Trace mirrored() {
        Trace mirror = new Trace(new double[size()], new double[size()]);
        Arrays.setAll(mirror.time, i -> -time[size() - 1 - i]);
        Arrays.setAll(mirror.value, i -> value[size() - 1 - i]);
        return mirror;
    }

    /** Summed as differences from the first value, so that equal readings give exactly their value. */
    double mean(int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += value[i] - value[from];
        }
        return value[from] + sum / (to - from);
    }

    double meanTime(int from, int to) {
        return Arrays.stream(time, from, to).sum() / (to - from);
    }

    /** Σ (t − mean t)², which over the noise's variance is the precision of {@link #slope}. */
    double leverage(int from, int to) {
        double centre = meanTime(from, to);
        return Arrays.stream(time, from, to)
                .map(t -> (t - centre) * (t - centre))
                .sum();
    }

    /** Of the least-squares line; 0 for a single reading. */
    double slope(int from, int to) {
        double centre = meanTime(from, to);
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += (time[i] - centre) * (value[i] - value[from]);
        }
        return to - from < 2 ? 0 : sum / leverage(from, to);
    }

    /** Whether the slope is within three standard errors of none. */
    boolean isLevel(int from, int to, double noise) {
        return Math.abs(slope(from, to)) * Math.sqrt(leverage(from, to)) <= 3 * noise;
    }

    /** How many readings at the end, at most so many, show no trend. At least one. */
    int levelAtEnd(int most, double noise) {
        int count = Math.max(1, most);
        while (!isLevel(size() - count, size(), noise)) {
            count = count * 2 / 3;
        }
        return count;
    }

    /** By the trapezoid rule. */
    double area() {
        double sum = 0;
        for (int i = 1; i < size(); i++) {
            sum += (time[i] - time[i - 1]) * (value[i] + value[i - 1]) / 2;
        }
        return sum;
    }

    double max() {
        return Arrays.stream(value).max().orElseThrow();
    }

    double min() {
        return Arrays.stream(value).min().orElseThrow();
    }

    /** The last digit of an instrument that often repeats a reading; 0 if the readings show none. */
    double lastDigit() {
        return leastChange(COARSEST_DIGIT);
    }

    /** The same, but 0 also if it is so coarse that a level one digit off may well be tracer. */
    double fineLastDigit() {
        return leastChange(FINE_DIGIT);
    }

    private double leastChange(double mostOfRange) {
        double least = Double.POSITIVE_INFINITY;
        int repeats = 0;
        for (int i = 1; i < size(); i++) {
            double change = Math.abs(value[i] - value[i - 1]);
            repeats += change == 0 ? 1 : 0;
            least = change > 0 ? Math.min(least, change) : least;
        }
        return size() >= FEWEST_FOR_NOISE && repeats > size() / 10 && least < mostOfRange * (max() - min()) ? least : 0;
    }

    /** How many readings it takes to come to rest at exactly this level for good. */
    int untilRestAt(double level) {
        int end = size();
        while (end > 0 && value[end - 1] == level) {
            end--;
        }
        return end;
    }

    /** The means of runs of so many readings. */
    Trace averaged(int run) {
        int count = (size() + run - 1) / run;
        double[] times = new double[count];
        double[] values = new double[count];
        for (int k = 0; k < count; k++) {
            int from = Math.max(0, Math.min(k * run, size() - run));
            times[k] = meanTime(from, Math.min(size(), from + run));
            values[k] = mean(from, Math.min(size(), from + run));
        }
        return new Trace(times, values);
    }

    /**
     * The standard deviation of the noise, from how far each reading lies off the cubic through its four neighbours. The
     * median ignores the peak, and is next to 0 for clean readings of a smooth curve.
     */
    double noise() {
        if (size() < FEWEST_FOR_NOISE) {
            return 0;
        }
        int stride = 1 + size() / ENOUGH_FOR_NOISE;
        double[] misses = new double[(size() - 4) / stride];
        Arrays.setAll(misses, i -> miss(i * stride + 2));
        Arrays.sort(misses);
        return misses[misses.length / 2] / MEDIAN_DEVIATE;
    }

    /** By Lagrange's formula, and scaled so that noise alone gives it the noise's own standard deviation. */
    private double miss(int centre) {
        double miss = 0;
        double variance = 1;
        for (int j = centre - 2; j <= centre + 2; j++) {
            double weight = j == centre ? 0 : 1;
            for (int k = centre - 2; k <= centre + 2; k++) {
                weight *= k == centre || k == j ? 1 : (time[centre] - time[k]) / (time[j] - time[k]);
            }
            miss += weight * (value[j] - value[centre]);
            variance += weight * weight;
        }
        return Math.abs(miss) / Math.sqrt(variance);
    }
}
