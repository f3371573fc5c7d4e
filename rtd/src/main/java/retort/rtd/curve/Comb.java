package retort.rtd.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import retort.rtd.numerics.Sorted;
import retort.rtd.numerics.Vectors;

/** Finitely many point masses, by ascending time. They need not sum to 1. */
public final class Comb {
    static final Comb EMPTY = new Comb(new double[0], new double[0]);

    /** Recycle's endless masses are cut off where this share is left, far beyond the 1e-13 that solvers start from. */
    public static final double CUT_OFF = 1e-24;

    private static final int MAX_MASSES = 300_000;

    /** So many sums of two delays take a few seconds. */
    private static final long MAX_PAIRS = 100_000_000;

    /** Sums of the same delays in another order differ by rounding, and are one time. */
    private static final double SAME_TIME = 1e-15;

    final double[] times;
    final double[] masses;

    /** The sum of the masses from each index on. */
    private final double[] remaining;

    /** The sum of mass × (time − times[i]) from each index i on. */
    private final double[] remainingTime;

    private Comb(double[] times, double[] masses) {
        this.times = times;
        this.masses = masses;
        remaining = new double[times.length + 1];
        remainingTime = new double[times.length];
        for (int i = times.length - 1; i >= 0; i--) {
            remaining[i] = remaining[i + 1] + masses[i];
            if (i + 1 < times.length) {
                remainingTime[i] = remainingTime[i + 1] + remaining[i + 1] * (times[i + 1] - times[i]);
            }
        }
    }

    public static Comb single(double time, double mass) {
        return mass > 0 ? new Comb(new double[] {time}, new double[] {mass}) : EMPTY;
    }

    /** @param times ascending */
    public static Comb of(double[] times, double[] masses) {
        return new Comb(times, masses);
    }

    /** Refuses more delays than can be followed in reasonable time and memory. */
    public static void requireFew(long count) {
        if (count > MAX_MASSES) {
            throw tooMany(MAX_MASSES + " distinct delays");
        }
    }

    private static ArithmeticException tooMany(String limit) {
        return new ArithmeticException("the vessels together have more than " + limit + ", too many to follow;"
                + " a high recycle ratio, or many splits in a row, is better described by stirred tanks");
    }

    int size() {
        return times.length;
    }

    /** The sum of the masses from this index on. */
    public double remaining(int index) {
        return remaining[index];
    }

    public double time(int index) {
        return times[index];
    }

    public double mass(int index) {
        return masses[index];
    }

    /** The sum of mass × (time − t) from this index on. */
    public double remainingTime(int index, double t) {
        return index < size() ? remainingTime[index] + remaining[index] * (times[index] - t) : 0;
    }

    /** How many of the times are ≤ origin + offset, judged without rounding that sum. */
    public int countUpTo(double origin, double offset) {
        int count = Sorted.countUpTo(times, origin + offset);
        return count > 0 && origin - times[count - 1] + offset < 0 ? count - 1 : count;
    }

    Comb scaled(double factor) {
        return new Comb(times, Arrays.stream(masses).map(mass -> factor * mass).toArray());
    }

    /** The masses of both. */
    Comb beside(Comb other) {
        if (size() == 0 || other.size() == 0) {
            return size() == 0 ? other : this;
        }
        NavigableMap<Double, Double> sum = new TreeMap<>();
        for (Comb comb : List.of(this, other)) {
            for (int i = 0; i < comb.size(); i++) {
                add(sum, comb.times[i], comb.masses[i]);
            }
        }
        return from(sum);
    }

    /** The convolution: every sum of a time of each, with the product of their masses. */
    Comb then(Comb other) {
        if (size() < other.size()) {
            return other.then(this);
        }
        if (other.size() == 1 && other.times[0] == 0) {
            return scaled(other.masses[0]);
        }
        if ((long) size() * other.size() > MAX_PAIRS) {
            throw tooMany(MAX_PAIRS + " pairs of delays");
        }
        double least = 1e-4 * CUT_OFF * remaining[0] * other.remaining[0];
        NavigableMap<Double, Double> sum = new TreeMap<>();
        for (int j = 0; j < other.size(); j++) {
            for (int i = 0; i < size() && remaining[i] * other.remaining[j] >= least; i++) {
                add(sum, times[i] + other.times[j], masses[i] * other.masses[j]);
            }
        }
        return from(sum);
    }

    private static void add(NavigableMap<Double, Double> sum, double time, double mass) {
        Double near = sum.ceilingKey(time * (1 - SAME_TIME));
        sum.merge(near != null && near <= time * (1 + SAME_TIME) ? near : time, mass, Double::sum);
        requireFew(sum.size());
    }

    private static Comb from(Map<Double, Double> sum) {
        return new Comb(Vectors.of(sum.keySet()), Vectors.of(sum.values()));
    }
}
