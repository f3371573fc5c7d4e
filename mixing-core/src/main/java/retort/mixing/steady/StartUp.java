package retort.mixing.steady;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import retort.mixing.rates.StateLayout;
import retort.mixing.report.Digits;

/**
 * Where equipment ends up when it starts full of feed.
 *
 * @param root the steady state that it settles in, or else the one it circles, if one was found
 * @param unsettled null if it settles; otherwise a sentence on what it does instead
 * @param last the state in which it was left
 */
record StartUp(@Nullable Root root, @Nullable String unsettled, double[] last) {
    /** The relative distance from a stable state within which its pull is beyond doubt. */
    private static final double ARRIVED = 1e-4;

    /** An unstable state holds only what sits exactly on it, such as an autocatalyst that is never fed. */
    private static final double EXACTLY = 1e-9;

    /** Each stretch is two residence times long. */
    private static final int STRETCHES = 150;

    /** For how many residence times a swing is watched, and how often in each. */
    private static final int SWING_TIMES = 20;

    private static final int SAMPLES_A_TIME = 50;

    static StartUp of(Balances balances, Newton newton) {
        double[] x = balances.filledWith(balances.rates().layout().feed());
        Root root = null;
        // The largest distance from the steady state in the last third of the run, and in the third before.
        double[] farthest = new double[3];
        for (int stretch = 0; stretch < STRETCHES; stretch++) {
            balances.advance(x, 2 * balances.timeScale());
            balances.rates().layout().requireAboveAbsoluteZero(balances.outlet(x));
            Root near = newton.from(x);
            if (near != null) {
                root = near;
                double distance = newton.distance(x, near.x());
                if (distance < ARRIVED && (balances.isStable(near.nonNegative()) || distance < EXACTLY)) {
                    return new StartUp(near, null, x);
                }
            }
            int third = 3 * stretch / STRETCHES;
            farthest[third] = Math.max(farthest[third], root == null ? 1 : newton.distance(x, root.x()));
        }
        if (root != null && farthest[2] < 0.9 * farthest[1] && balances.isStable(root.nonNegative())) {
            return new StartUp(root, null, x);
        }
        return new StartUp(root, swing(balances, x), x);
    }

    /** Describes the outlet that varies most from now on. */
    private static String swing(Balances balances, double[] x) {
        StateLayout layout = balances.rates().layout();
        double[] low = new double[layout.size()];
        double[] high = new double[layout.size()];
        Arrays.fill(low, Double.POSITIVE_INFINITY);
        int turns = 0;
        int widest = 0;
        double[] previous = balances.outlet(x);
        double[] trend = new double[layout.size()];
        for (int sample = 0; sample < SWING_TIMES * SAMPLES_A_TIME; sample++) {
            balances.advance(x, balances.timeScale() / SAMPLES_A_TIME);
            double[] outlet = balances.outlet(x);
            for (int i = 0; i < layout.species().size(); i++) {
                low[i] = Math.min(low[i], outlet[i]);
                high[i] = Math.max(high[i], outlet[i]);
                widest = high[i] - low[i] > high[widest] - low[widest] ? i : widest;
                turns += (outlet[i] - previous[i]) * trend[i] < 0 ? 1 : 0;
                trend[i] = outlet[i] - previous[i];
            }
            previous = outlet;
        }
        String range = layout.species().get(widest) + (turns > 0 ? " swings between " : " drifts between ")
                + Digits.brief(Math.max(0, low[widest])) + " and " + Digits.brief(high[widest]);
        return (turns > 0 ? "oscillates and never settles" : "has not settled") + ": after " + 2 * STRETCHES
                + " residence times " + range;
    }
}
