package retort.mixing.exchange;

import java.util.ArrayList;
import java.util.List;
import retort.mixing.curve.Curve;
import retort.mixing.curve.Moments;

/** An RTD as the fluid that joins at each life expectation: point masses, and the washout function of the rest. */
final class Arrivals {
    /** A jump of W below this share of it is rounding. */
    private static final double LEAST_JUMP = 1e-10;

    /** More cohorts than this, as at a recycle ratio of hundreds, take too long, and are spread into a density. */
    private static final int MOST_COHORTS = 5000;

    /** The edge of a panel is no stop until W has grown by this factor, or a tracer record would set the steps. */
    private static final double GROWTH_PER_STOP = 1.02;

    /** A life expectation at which the march pauses, and the point mass that joins there, if any. */
    record Stop(double life, double mass) {}

    private final List<Stop> stops = new ArrayList<>();
    private final Curve continuous = new Curve(1);
    private final Moments moments;
    private double massBeyond;
    private double delay;
    private double spreading;

    Arrivals(Curve washout, double horizon) {
        int jumps = 0;
        for (int panel = 1; panel < washout.panels() && washout.edge(panel) <= horizon; panel++) {
            jumps += massAt(washout, panel) > 0 ? 1 : 0;
        }
        Curve table = jumps > MOST_COHORTS ? spread(washout) : washout;
        int panels = table.panels();
        double[] massFrom = new double[panels + 2];
        for (int panel = panels; panel > 0; panel--) {
            massFrom[panel] = massFrom[panel + 1] + massAt(table, panel);
        }
        for (int panel = 0; panel < panels; panel++) {
            continuous.appendLowered(table, massFrom[panel + 1]);
            delay = delay == table.edge(panel) && table.degree(panel) == 0 ? table.edge(panel + 1) : delay;
        }
        moments = new Moments(continuous);
        double shareAtStop = 0;
        for (int panel = panels; panel > 0; panel--) {
            double life = table.edge(panel);
            double mass = massAt(table, panel);
            double shareNext = table.value(panel - 1, table.edge(panel - 1));
            if (life > horizon) {
                massBeyond += mass;
            } else if (mass > 0 || life == delay || shareNext > GROWTH_PER_STOP * shareAtStop) {
                stops.add(new Stop(life, mass));
                shareAtStop = table.value(panel - 1, life);
            }
        }
        stops.add(new Stop(0, Math.max(0, 1 - table.value(0, 0))));
    }

    /** The point mass where a panel begins. What is left at the end of the table counts as one. */
    private static double massAt(Curve table, int panel) {
        double before = table.value(panel - 1, table.edge(panel));
        double jump = panel == table.panels() ? before : table.beginsAtCorner(panel) ? table.jumpAt(panel) : 0;
        return jump > LEAST_JUMP * Math.abs(before) ? jump : 0;
    }

    /** Joins the middles of the panels by straight lines, which spreads each point mass evenly about its time. */
    private Curve spread(Curve steps) {
        Curve lines = new Curve(1);
        double left = steps.value(0, 0);
        for (int panel = 0; panel < steps.panels(); panel++) {
            double width = steps.edge(panel + 1) - steps.edge(panel);
            double middle = steps.edge(panel) + width / 2;
            double right = steps.value(panel, middle);
            lines.append(middle, false, new double[] {(right + left) / 2, (right - left) / 2}, 1);
            spreading += (left - right) * width * width;
            left = right;
        }
        return lines;
    }

    /** The stops, from the horizon down to 0. */
    List<Stop> stops() {
        return stops;
    }

    /** The point masses beyond the horizon. */
    double massBeyond() {
        return massBeyond;
    }

    boolean hasDensity() {
        return delay < end();
    }

    /** The time before which there is no density. */
    double delay() {
        return delay;
    }

    double end() {
        return continuous.end();
    }

    /** The mean square of the widths over which point masses were spread. */
    double spreading() {
        return spreading;
    }

    /** The share of the flow that stays longer than t, without the point masses. */
    double washout(double t) {
        return t < end() ? continuous.value(continuous.panelAt(t), t) : 0;
    }

    Moments moments() {
        return moments;
    }
}
