package retort.rtd;

import java.util.ArrayList;
import java.util.List;
import retort.rtd.curve.Comb;
import retort.rtd.curve.Echoes;
import retort.rtd.curve.Landmarks;
import retort.rtd.curve.Mixture;
import retort.rtd.curve.Outline;
import retort.rtd.numerics.Lazy;

/**
 * The functions of {@link Rtd} for the members that are a {@link Mixture}, which is built when first needed. They are
 * not final, since only then does the compiler repeat them in the public subclasses, where reflection can reach them.
 */
abstract sealed class Composite permits Series, Compartments, Measured {
    private final Lazy<Mixture> mixture = new Lazy<>(this::compose);
    private final Lazy<double[]> landmarks = new Lazy<>(() ->
            Landmarks.union(mixture().curves().stream().map(Echoes::landmarks).toList()));

    abstract Mixture compose();

    private Mixture mixture() {
        return mixture.get();
    }

    /** Any member in the form in which it can be composed. */
    static Mixture mixtureOf(Rtd rtd) {
        if (rtd instanceof Composite composite) {
            return composite.mixture();
        }
        if (rtd instanceof PlugFlow || rtd instanceof Recycle) {
            List<Breakpoint> points = rtd.breakpoints(rtd.inverseWashout(Comb.CUT_OFF));
            Comb.requireFew(points.size());
            return Mixture.of(Comb.of(
                    points.stream().mapToDouble(Breakpoint::time).toArray(),
                    points.stream().mapToDouble(Breakpoint::mass).toArray()));
        }
        if (rtd instanceof Parallel parallel) {
            List<Parallel.Branch> branches = parallel.flowing();
            return Mixture.parallel(
                    branches.stream().map(branch -> mixtureOf(branch.rtd())).toList(),
                    branches.stream().mapToDouble(Parallel.Branch::fraction).toArray());
        }
        ClosedFormCurve curve = ClosedFormCurve.of(rtd);
        return Mixture.bypassed(0, Comb.single(curve.start(), 1), curve);
    }

    public double density(double t) {
        return density(t, 0);
    }

    public double density(double origin, double offset) {
        List<Echoes> curves = mixture().curves();
        double sum = 0;
        for (int i = 0; i < curves.size(); i++) {
            sum += curves.get(i).density(origin, offset);
        }
        return sum;
    }

    public double washout(double t) {
        return washout(t, 0);
    }

    public double washout(double origin, double offset) {
        Mixture parts = mixture();
        double sum = parts.masses().remaining(parts.masses().countUpTo(origin, offset));
        for (int i = 0; i < parts.curves().size(); i++) {
            sum += parts.curves().get(i).washout(origin, offset);
        }
        return Math.min(1, sum);
    }

    public double cumulative(double t) {
        double washout = washout(t);
        // Only a small F needs a sum of its own, to be relatively accurate.
        if (washout < 0.999) {
            return 1 - washout;
        }
        Mixture parts = mixture();
        double sum = 0;
        for (int i = parts.masses().countUpTo(t, 0) - 1; i >= 0; i--) {
            sum += parts.masses().mass(i);
        }
        for (Echoes echoes : parts.curves()) {
            sum += echoes.cumulative(t);
        }
        return sum;
    }

    public double washoutIntegral(double t) {
        Mixture parts = mixture();
        double sum = parts.masses().remainingTime(parts.masses().countUpTo(t, 0), t);
        for (int i = 0; i < parts.curves().size(); i++) {
            sum += parts.curves().get(i).washoutIntegral(t);
        }
        return sum;
    }

    public List<Breakpoint> breakpoints(double until) {
        Mixture parts = mixture();
        List<Breakpoint> points = new ArrayList<>();
        for (int i = parts.masses().countUpTo(until, 0) - 1; i >= 0; i--) {
            points.add(new Breakpoint(parts.masses().time(i), parts.masses().mass(i), false));
        }
        for (Echoes echoes : parts.curves()) {
            addBreakpoints(echoes, until, points);
        }
        return Breakpoints.merge(points);
    }

    private static void addBreakpoints(Echoes echoes, double until, List<Breakpoint> points) {
        Outline outline = echoes.outline();
        int begun = echoes.delays().countUpTo(until, 0);
        for (int i = 0; i < begun; i++) {
            double delay = echoes.delays().time(i);
            points.add(new Breakpoint(delay, 0, outline.singular()));
            for (double kink : outline.kinks()) {
                if (delay + kink <= until) {
                    points.add(new Breakpoint(delay + kink, 0, outline.singular()));
                }
            }
            Comb.requireFew(points.size());
        }
    }

    public double[] landmarks() {
        return landmarks.get().clone();
    }
}
