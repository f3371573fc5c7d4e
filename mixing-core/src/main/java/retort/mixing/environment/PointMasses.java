package retort.mixing.environment;

import retort.mixing.ReactorException;
import retort.mixing.curve.Curve;
import retort.mixing.vessel.Accuracy;
import retort.mixing.vessel.Chemistry;
import retort.mixing.vessel.States;
import retort.mixing.vessel.Vessel;
import retort.mixing.vessel.Washout;

/**
 * Tables of W for the models that pay for each point mass, which a recycle ratio of hundreds has by the thousand. The
 * late ones are spread evenly about their times, as far as that does no harm, and further if too many would be left.
 *
 * <p>The harm is of second order in their spacing for mild kinetics, but far greater near ignition or exhaustion. So it
 * is measured, on the two limiting models, which can afford to follow every mass.
 */
public final class PointMasses {
    /** A jump of W below this share of it is rounding. */
    private static final double LEAST_JUMP = 1e-10;

    /** The first so many are always kept, since a partial model feels those near the outlet more than the limits do. */
    private static final int FEW = 1000;

    private static final int MOST_KEPT = 6000;

    /** The share of the tolerance that spreading may use up for the sake of speed alone. */
    private static final double HARMLESS_SHARE = 0.3;

    /** A partial model may feel the spreading this many times as much as either limit does. */
    private static final double MARGIN = 2;

    private final Vessel vessel;

    /** The time from which point masses are spread. */
    private double spreadFrom = Double.POSITIVE_INFINITY;

    private double error;

    /** Decides which to spread. All are kept if they lie closer on average than a time in which they cost nothing. */
    public PointMasses(Vessel vessel, double closest) {
        this.vessel = vessel;
        Curve steps = vessel.washout(vessel.coarsest()).curve();
        int masses = 0;
        int lastKept = 0;
        for (int panel = 1; steps.panels() > FEW && panel < steps.panels(); panel++) {
            masses += massAt(steps, panel) > 0 ? 1 : 0;
            lastKept = masses <= MOST_KEPT ? panel : lastKept;
        }
        if (masses <= FEW || steps.end() < masses * closest) {
            return;
        }
        double harmless = HARMLESS_SHARE * vessel.coarsest().tolerance();
        spreadAndMeasure(steps, Math.min(lastKept, firstLikelyHarmless(steps, harmless / MARGIN)));
        if (!(error <= harmless) && spreadFrom < steps.edge(lastKept)) {
            spreadAndMeasure(steps, lastKept);
        }
    }

    /** Returns the point mass where a panel of W begins. What is left at the end of the table counts as one. */
    public static double massAt(Curve table, int panel) {
        double before = table.value(panel - 1, table.edge(panel));
        double jump = panel == table.panels() ? before : table.beginsAtCorner(panel) ? table.jumpAt(panel) : 0;
        return jump > LEAST_JUMP * Math.abs(before) ? jump : 0;
    }

    /** Returns the table of W at an accuracy, with the late point masses spread. */
    public Washout washout(Accuracy accuracy) {
        Washout table = vessel.washout(accuracy);
        if (spreadFrom >= table.curve().end()) {
            return table;
        }
        return new Washout(spread(table.curve()), table.briefTime(), table.error());
    }

    /** Estimates what the spreading adds to the error of an outlet, at every accuracy alike. */
    public double error() {
        return error;
    }

    /** Goes by the second-order term of a shift in time, in the share of the fluid that is young enough to feel it. */
    private int firstLikelyHarmless(Curve steps, double harmless) {
        double pace = vessel.chemistry().feedPace();
        double errorPerVariance = pace * Math.min(pace, 1 / vessel.rtd().mean());
        int first = steps.panels() - 1;
        for (double spent = 0; first > FEW && spent <= harmless; first--) {
            double width = steps.edge(first) - steps.edge(first - 1);
            spent += massAt(steps, first) * width * width / 12 * errorPerVariance;
        }
        return first;
    }

    private void spreadAndMeasure(Curve steps, int firstPanel) {
        spreadFrom = steps.edge(firstPanel);
        Accuracy accuracy = vessel.coarsest().finer();
        Washout exact = vessel.washout(accuracy);
        Washout spread = washout(accuracy);
        Chemistry chemistry = vessel.chemistry();
        double gap = chemistry.gap(mixed(spread, accuracy), mixed(exact, accuracy));
        error = MARGIN * Math.max(gap, chemistry.gap(segregated(spread, accuracy), segregated(exact, accuracy)));
    }

    /** Returns the outlet at maximum mixedness, or the feed if the kinetics allow none. */
    private double[] mixed(Washout table, Accuracy accuracy) {
        double[] feed = vessel.chemistry().feed();
        try {
            MixedEnvironment environment = new MixedEnvironment(vessel.chemistry(), accuracy, table.curve(), feed);
            return States.add(environment.made(vessel.horizon(accuracy), 0, feed), 1, feed);
        } catch (ReactorException e) {
            return feed;
        }
    }

    /** Returns the segregated outlet, or the feed if the kinetics allow none. */
    private double[] segregated(Washout table, Accuracy accuracy) {
        try {
            return vessel.segregatedUntil(Double.POSITIVE_INFINITY, accuracy, table);
        } catch (ReactorException e) {
            return vessel.chemistry().feed();
        }
    }

    /** From {@link #spreadFrom} on, joins the panels' middles by straight lines. */
    private Curve spread(Curve steps) {
        int first = steps.panelAt(spreadFrom);
        Curve lines = new Curve(1);
        while (lines.panels() < first) {
            lines.appendLowered(steps, 0);
        }
        double left = steps.valueAtStart(first);
        for (int panel = first; panel < steps.panels(); panel++) {
            double middle = (steps.edge(panel) + steps.edge(panel + 1)) / 2;
            double right = steps.value(panel, middle);
            lines.append(middle, panel == first, new double[] {(right + left) / 2, (right - left) / 2}, 1);
            left = right;
        }
        return lines;
    }
}
