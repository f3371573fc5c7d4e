package retort.mixing.vessel;

import retort.mixing.curve.Curve;

/**
 * A table of W for the models that pay for each point mass, which a recycle ratio of hundreds has by the thousand. The
 * late ones are spread evenly about their times, as far as that does no harm, and further if too many would be left.
 */
public final class PointMasses {
    /** A jump of W below this share of it is rounding. */
    private static final double LEAST_JUMP = 1e-10;

    /** Up to this many point masses are all kept. */
    private static final int FEW = 1000;

    private static final int MOST_KEPT = 6000;

    /** The share of the tolerance that spreading may use up for the sake of speed alone. */
    private static final double HARMLESS_SHARE = 0.3;

    private final Curve steps;
    private final double errorPerVariance;
    private double error;

    private PointMasses(Vessel vessel, Curve steps) {
        this.steps = steps;
        double pace = vessel.chemistry().feedPace();
        // The second-order term of a shift in time, in the share of the fluid that is young enough to feel it.
        errorPerVariance = pace * Math.min(pace, 1 / vessel.rtd().mean());
    }

    /**
     * Returns a table whose error is that of the spreading alone.
     *
     * @param closest a mean time between point masses under which they cost nothing, so that all are kept
     */
    public static Washout thinned(Vessel vessel, Accuracy accuracy, double closest) {
        Washout table = vessel.washout(accuracy);
        Curve steps = table.curve();
        int masses = 0;
        int lastKept = 0;
        for (int panel = 1; steps.panels() > FEW && panel < steps.panels(); panel++) {
            masses += massAt(steps, panel) > 0 ? 1 : 0;
            lastKept = masses <= MOST_KEPT ? panel : lastKept;
        }
        if (masses <= FEW || steps.end() < masses * closest) {
            return new Washout(steps, table.moments(), table.briefTime(), 0);
        }
        PointMasses many = new PointMasses(vessel, steps);
        Curve lines = many.spreadFrom(Math.min(lastKept, many.firstHarmless(accuracy.tolerance())));
        return new Washout(lines, table.briefTime(), many.error);
    }

    /** Returns the point mass where a panel of W begins. What is left at the end of the table counts as one. */
    public static double massAt(Curve table, int panel) {
        double before = table.value(panel - 1, table.edge(panel));
        double jump = panel == table.panels() ? before : table.beginsAtCorner(panel) ? table.jumpAt(panel) : 0;
        return jump > LEAST_JUMP * Math.abs(before) ? jump : 0;
    }

    private int firstHarmless(double tolerance) {
        int first = steps.panels() - 1;
        for (double spent = 0; first > 0; first--) {
            spent += errorOfSpreading(massAt(steps, first), first - 1);
            if (!(spent <= HARMLESS_SHARE * tolerance)) {
                break;
            }
        }
        return first;
    }

    private double errorOfSpreading(double mass, int panel) {
        double width = steps.edge(panel + 1) - steps.edge(panel);
        return mass * width * width / 12 * errorPerVariance;
    }

    /** From one panel on, joins the panels' middles by straight lines. */
    private Curve spreadFrom(int first) {
        Curve lines = new Curve(1);
        while (lines.panels() < first) {
            lines.appendLowered(steps, 0);
        }
        double left = steps.valueAtStart(first);
        for (int panel = first; panel < steps.panels(); panel++) {
            double middle = (steps.edge(panel) + steps.edge(panel + 1)) / 2;
            double right = steps.value(panel, middle);
            lines.append(middle, panel == first, new double[] {(right + left) / 2, (right - left) / 2}, 1);
            error += errorOfSpreading(left - right, panel);
            left = right;
        }
        return lines;
    }
}
