package retort.mixing.equipment;

import java.util.BitSet;
import java.util.function.DoubleFunction;
import retort.mixing.curve.GaussRule;
import retort.mixing.rates.RateSystem;

/**
 * Blends what leaves on the streamlines of a laminar tube. A streamline is named by its speed u over that on the axis,
 * and the speeds from u to u + du carry the share 2u·du of the flow.
 *
 * @param leaving the state that leaves on the streamline of each speed
 */
record Streamlines(DoubleFunction<double[]> leaving, Conditions conditions) {
    private static final GaussRule RULE = GaussRule.exactFor(13);
    private static final int MAX_DIVISIONS = 30;

    /** A corner costs a panel the square of its width. So this share of the root of the accuracy is narrow enough. */
    private static final double CORNER_WIDTH = 0.1;

    /** The ratio of the speeds at the two ends of a panel. Residence times grow without bound toward the wall. */
    private static final double GRADING = 4;

    /** Returns the speed under which the streamlines carry a negligible share of the flow. */
    static double slowest(Conditions conditions) {
        return Math.sqrt(0.1 * conditions.accuracy());
    }

    /** Returns ∫ c(u)·2u du between two speeds. */
    double[] blend(double from, double to) {
        double[] sum = new double[conditions.size()];
        for (double high = to; high > from; ) {
            double low = high < slowest(conditions) ? from : Math.max(from, high / GRADING);
            sum = Batch.sum(sum, panel(low, high, 0));
            high = low;
        }
        return sum;
    }

    private double[] panel(double from, double to, int depth) {
        return refined(from, to, gauss(from, to), depth);
    }

    /** Checks the rule on a panel against the same on its halves, and divides the panel if they disagree. */
    private double[] refined(double from, double to, double[] whole, int depth) {
        double middle = (from + to) / 2;
        double[] left = gauss(from, middle);
        double[] right = gauss(middle, to);
        double[] halves = Batch.sum(left, right);
        if (depth == MAX_DIVISIONS || agree(whole, halves)) {
            return halves;
        }
        BitSet exhausted = exhaustedOn(from);
        if (!exhausted.equals(exhaustedOn(to))) {
            return acrossCorner(from, to, exhausted, depth + 1);
        }
        return Batch.sum(refined(from, middle, left, depth + 1), refined(middle, to, right, depth + 1));
    }

    /**
     * Divides a panel at the streamline on which a reactant just runs out. Halving would get there too, but would pay
     * for four rules at each step where this pays for one streamline.
     */
    private double[] acrossCorner(double from, double to, BitSet exhaustedAtFrom, int depth) {
        double before = from;
        double after = to;
        while (after - before > CORNER_WIDTH * Math.sqrt(conditions.accuracy())) {
            double middle = (before + after) / 2;
            if (exhaustedOn(middle).equals(exhaustedAtFrom)) {
                before = middle;
            } else {
                after = middle;
            }
        }
        return Batch.sum(Batch.sum(panel(from, before, depth), gauss(before, after)), panel(after, to, depth));
    }

    private BitSet exhaustedOn(double speed) {
        double[] state = leaving.apply(speed);
        RateSystem rates = conditions.rates();
        BitSet exhausted = new BitSet();
        for (int i = 0; i < state.length; i++) {
            exhausted.set(i, rates.canRunOut(i) && state[i] < rates.layout().depletionLevel(i));
        }
        return exhausted;
    }

    private boolean agree(double[] rough, double[] fine) {
        for (int i = 0; i < rough.length; i++) {
            if (Math.abs(fine[i] - rough[i]) > conditions.allowed(i, fine[i])) {
                return false;
            }
        }
        return true;
    }

    private double[] gauss(double from, double to) {
        double[] sum = new double[conditions.size()];
        for (int j = 0; j < RULE.points(); j++) {
            double u = from + (to - from) * RULE.node(j);
            double[] state = leaving.apply(u);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += (to - from) * RULE.weight(j) * 2 * u * state[i];
            }
        }
        conditions.effort().spend(RULE.points());
        return sum;
    }
}
