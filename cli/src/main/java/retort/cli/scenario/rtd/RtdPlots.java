package retort.cli.scenario.rtd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.TreeSet;
import retort.cli.view.Axis;
import retort.cli.view.Plot;
import retort.cli.view.Series;
import retort.rtd.Breakpoint;
import retort.rtd.Rtd;

/** Pictures of a distribution, and the times that show it well. */
public final class RtdPlots {
    /** The share of the flow that is left beyond the last time shown. */
    private static final double TAIL = 1e-3;

    /** Far below the least time that a scenario may hold. */
    private static final double UNDERFLOW = 1e-200;

    private static final int EVEN_STEPS = 160;
    private static final int QUANTILE_STEPS = 80;
    /** Recycle has no last point mass, and a record may have a kink at each of a million readings. */
    private static final int MOST_BREAKPOINTS = 200;

    private RtdPlots() {}

    /** E against time, with the point masses as arrows. */
    public static Plot density(Rtd rtd, String unit) {
        Axis height = Axis.linear("E").in(unit.isEmpty() ? "" : "1/" + unit).from(0);
        double[] times = times(rtd);
        double[] density = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            density[i] = rtd.density(times[i]);
        }
        if (Arrays.stream(density).anyMatch(Double::isInfinite)) {
            // A spike would flatten all the rest, so it runs off the top, which is the highest mean over one step.
            double step = end(rtd) / EVEN_STEPS;
            double top = 0;
            for (int i = 0; i < EVEN_STEPS; i++) {
                top = Math.max(top, (rtd.washout(i * step) - rtd.washout((i + 1) * step)) / step);
            }
            height = height.to(top);
            for (int i = 0; i < density.length; i++) {
                density[i] = Math.min(density[i], 2 * top);
            }
        }
        Plot plot = new Plot("density", "Residence time density", timeAxis(rtd, unit), height);
        if (rtd.landmarks().length > 0) {
            plot.line("E", times, density);
        }
        List<Breakpoint> masses = masses(rtd);
        if (!masses.isEmpty()) {
            plot.add(Series.impulses(
                    "point mass",
                    masses.stream().mapToDouble(Breakpoint::time).toArray(),
                    masses.stream().mapToDouble(Breakpoint::mass).toArray()));
        }
        return plot;
    }

    /** F against time. */
    public static Plot cumulative(Rtd rtd, String unit) {
        double[] times = times(rtd);
        double[] cumulative = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            cumulative[i] = rtd.cumulative(times[i]);
        }
        Axis share = Axis.linear("F").from(0).to(1);
        return new Plot("cumulative", "Share of the flow that has left", timeAxis(rtd, unit), share)
                .line("F", times, cumulative);
    }

    private static Axis timeAxis(Rtd rtd, String unit) {
        return Axis.linear("Time").in(unit).from(0).to(end(rtd));
    }

    /** Even steps, steps in F so that no peak is missed, and both sides of every jump. */
    static double[] times(Rtd rtd) {
        double end = end(rtd);
        TreeSet<Double> times = new TreeSet<>();
        for (int i = 0; i <= EVEN_STEPS; i++) {
            times.add(end * i / EVEN_STEPS);
        }
        for (int i = 1; i < QUANTILE_STEPS; i++) {
            times.add(percentile(rtd, 0.5 - 0.5 * Math.cos(Math.PI * i / QUANTILE_STEPS)));
        }
        List<Breakpoint> breakpoints = rtd.breakpoints(end);
        for (Breakpoint breakpoint : breakpoints.size() <= MOST_BREAKPOINTS ? breakpoints : masses(rtd)) {
            times.add(breakpoint.time() * (1 - 1e-9));
            times.add(breakpoint.time());
        }
        double[] sorted = new double[times.headSet(end, true).size()];
        Iterator<Double> ascending = times.iterator();
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = ascending.next();
        }
        return sorted;
    }

    /** The time by which this share has left. Far less than one tank lets it leave sooner than a double can tell. */
    static double percentile(Rtd rtd, double share) {
        double time = rtd.quantile(share);
        return time < UNDERFLOW ? 0 : time;
    }

    /** The earliest point masses. */
    static List<Breakpoint> masses(Rtd rtd) {
        List<Breakpoint> masses = new ArrayList<>();
        for (Breakpoint breakpoint : rtd.breakpoints(end(rtd))) {
            if (breakpoint.mass() > 0) {
                masses.add(breakpoint);
            }
            if (masses.size() == MOST_BREAKPOINTS) {
                break;
            }
        }
        return masses;
    }

    private static double end(Rtd rtd) {
        double end = 1.1 * rtd.inverseWashout(TAIL);
        if (end >= UNDERFLOW) {
            return end;
        }
        return rtd.mean() > 0 ? rtd.mean() : 1;
    }
}
