package retort.mixing.exchange;

import java.util.ArrayList;
import java.util.List;
import retort.mixing.curve.Curve;
import retort.mixing.curve.Moments;
import retort.mixing.environment.PointMasses;

/** An RTD as the fluid that joins at each life expectation: point masses, and the washout function of the rest. */
final class Arrivals {
    /** The edge of a panel is no stop until W has grown by this factor, or a tracer record would set the steps. */
    private static final double GROWTH_PER_STOP = 1.02;

    /** A life expectation at which the march pauses, and the point mass that joins there, if any. */
    record Stop(double life, double mass) {}

    private final List<Stop> stops = new ArrayList<>();
    private final Curve continuous = new Curve(1);
    private final Moments moments;
    private double massBeyond;
    private double delay;

    Arrivals(Curve table, double horizon) {
        int panels = table.panels();
        double[] massFrom = new double[panels + 2];
        for (int panel = panels; panel > 0; panel--) {
            massFrom[panel] = massFrom[panel + 1] + PointMasses.massAt(table, panel);
        }
        for (int panel = 0; panel < panels; panel++) {
            continuous.appendLowered(table, massFrom[panel + 1]);
            delay = delay == table.edge(panel) && table.degree(panel) == 0 ? table.edge(panel + 1) : delay;
        }
        moments = new Moments(continuous);
        double shareAtStop = 0;
        for (int panel = panels; panel > 0; panel--) {
            double life = table.edge(panel);
            double mass = PointMasses.massAt(table, panel);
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

    /** The share of the flow that stays longer than t, without the point masses. */
    double washout(double t) {
        return t < end() ? continuous.value(continuous.panelAt(t), t) : 0;
    }

    Moments moments() {
        return moments;
    }
}
