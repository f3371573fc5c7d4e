package retort.rtd.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import retort.rtd.numerics.Vectors;

/** Builds landmarks: ascending times, between which a density has no narrow feature. */
public final class Landmarks {
    /** Standard normal deviates, out to where a tail holds 1e-107. */
    private static final double[] DEVIATES = {-22, -15, -10, -6.5, -4, -2, 0, 2, 4, 6.5, 10, 15, 22};

    private Landmarks() {}

    /** Approximate quantiles of n tanks, by the cube root of Wilson and Hilferty (1931). */
    public static double[] ofGamma(double n, double tau) {
        double shape = Math.max(n, 1);
        double[] times = new double[DEVIATES.length];
        int count = 0;
        for (double deviate : DEVIATES) {
            double root = 1 - 1 / (9 * shape) + deviate / (3 * Math.sqrt(shape));
            if (root > 0.1) {
                times[count++] = tau * (shape / n) * root * root * root;
            }
        }
        return Arrays.copyOf(times, count);
    }

    /** The times, up to a limit, at which a dispersed front is so many standard deviations past the outlet. */
    public static double[] ofDispersion(double peclet, double tau, double limit) {
        List<Double> times = new ArrayList<>();
        for (double deviate : DEVIATES) {
            double c = Math.abs(deviate) / Math.sqrt(2 * peclet);
            double root = c + Math.hypot(c, 1);
            double time = deviate < 0 ? tau / (root * root) : tau * root * root;
            // At low Péclet numbers the middle deviates lie many decades apart.
            while (!times.isEmpty() && 30 * times.get(times.size() - 1) < Math.min(time, limit)) {
                times.add(10 * times.get(times.size() - 1));
            }
            if (time <= limit) {
                times.add(time);
            }
        }
        return Vectors.of(times);
    }

    /** Landmarks for a blend of densities. */
    public static double[] union(List<double[]> sets) {
        List<Mark> marks = new ArrayList<>();
        for (double[] set : sets) {
            for (int i = 0; i < set.length; i++) {
                marks.add(new Mark(set[i], spacing(set, i)));
            }
        }
        return thin(marks);
    }

    /** Landmarks for copies of one density after each of several delays. */
    static double[] delayed(double[] landmarks, double[] delays) {
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < landmarks.length; i++) {
            double spacing = spacing(landmarks, i);
            double last = Double.NEGATIVE_INFINITY;
            for (double delay : delays) {
                if (delay > last + spacing / 2) {
                    marks.add(new Mark(delay + landmarks[i], spacing));
                    last = delay;
                }
            }
            Comb.requireFew(marks.size());
        }
        return thin(marks);
    }

    /** Landmarks for the sum of two residence times that start at 0. A feature is as wide as both of its sources. */
    static double[] ofSum(double[] first, double[] second) {
        List<Mark> marks = new ArrayList<>();
        for (int i = -1; i < first.length; i++) {
            for (int j = i < 0 ? 0 : -1; j < second.length; j++) {
                Mark a = i < 0 ? new Mark(0, 0) : new Mark(first[i], spacing(first, i));
                Mark b = j < 0 ? new Mark(0, 0) : new Mark(second[j], spacing(second, j));
                marks.add(new Mark(a.time() + b.time(), Math.hypot(a.spacing(), b.spacing())));
            }
        }
        return thin(marks);
    }

    private record Mark(double time, double spacing) {}

    private static double spacing(double[] times, int i) {
        double before = i > 0 ? times[i] - times[i - 1] : times[i];
        return i + 1 < times.length ? Math.min(before, times[i + 1] - times[i]) : before;
    }

    /** Drops each mark that has a finer one within most of its own spacing. */
    private static double[] thin(List<Mark> marks) {
        marks.sort(Comparator.comparingDouble(Mark::spacing));
        TreeSet<Double> kept = new TreeSet<>();
        for (Mark mark : marks) {
            Double next = kept.ceiling(mark.time() - 0.9 * mark.spacing());
            if (next == null || next > mark.time() + 0.9 * mark.spacing()) {
                kept.add(mark.time());
            }
        }
        return Vectors.of(kept);
    }
}
