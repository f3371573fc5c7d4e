package retort.rtd;

import java.util.ArrayList;
import java.util.List;

/** The functions of {@link Rtd} for the members that are a {@link Mixture}, which is built when first needed. */
abstract sealed class Composite permits Series, Compartments, Measured {
    private final Lazy<Mixture> mixture = new Lazy<>(this::compose);
    private final Lazy<double[]> landmarks = new Lazy<>(() ->
            Landmarks.union(mixture().curves.stream().map(Echoes::landmarks).toList()));

    abstract Mixture compose();

    final Mixture mixture() {
        return mixture.get();
    }

    public final double density(double t) {
        return density(t, 0);
    }

    public final double density(double origin, double offset) {
        List<Echoes> curves = mixture().curves;
        double sum = 0;
        for (int i = 0; i < curves.size(); i++) {
            sum += curves.get(i).density(origin, offset);
        }
        return sum;
    }

    public final double washout(double t) {
        return washout(t, 0);
    }

    public final double washout(double origin, double offset) {
        Mixture parts = mixture();
        double sum = parts.masses.remaining(parts.masses.countUpTo(origin, offset));
        for (int i = 0; i < parts.curves.size(); i++) {
            sum += parts.curves.get(i).washout(origin, offset);
        }
        return Math.min(1, sum);
    }

    public final double cumulative(double t) {
        double washout = washout(t);
        if (washout < 0.999) {
            return 1 - washout;
        }
        Mixture parts = mixture();
        double sum = 0;
        for (int i = parts.masses.countUpTo(t, 0) - 1; i >= 0; i--) {
            sum += parts.masses.masses[i];
        }
        for (Echoes echoes : parts.curves) {
            sum += echoes.cumulative(t);
        }
        return sum;
    }

    public final double washoutIntegral(double t) {
        Mixture parts = mixture();
        double sum = parts.masses.remainingTime(parts.masses.countUpTo(t, 0), t);
        for (int i = 0; i < parts.curves.size(); i++) {
            sum += parts.curves.get(i).washoutIntegral(t);
        }
        return sum;
    }

    public final List<Breakpoint> breakpoints(double until) {
        Mixture parts = mixture();
        List<Breakpoint> points = new ArrayList<>();
        for (int i = parts.masses.countUpTo(until, 0) - 1; i >= 0; i--) {
            points.add(new Breakpoint(parts.masses.times[i], parts.masses.masses[i], false));
        }
        for (Echoes echoes : parts.curves) {
            echoes.addBreakpoints(until, points);
        }
        return Breakpoints.merge(points);
    }

    public final double[] landmarks() {
        return landmarks.get().clone();
    }
}
