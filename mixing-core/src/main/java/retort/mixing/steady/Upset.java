package retort.mixing.steady;

import java.util.Arrays;
import java.util.SplittableRandom;
import retort.mixing.rates.StateLayout;

/**
 * The stability of equipment too large for an eigenvalue solver: a random small upset is followed through the
 * linearized balances, to see whether it dies away.
 */
public final class Upset {
    /** The θ-method just past the trapezoidal rule: it damps stiff modes, and hardly damps an oscillation. */
    private static final double THETA = 0.55;

    private static final int STEPS_A_ROUND = 40;
    private static final int ROUNDS = 20;

    /** The steps in one residence time, when looking for fast growth and for slow. */
    private static final int SHORT_STEPS = 2000;

    private static final int LONG_STEPS = 12;

    /** The growth within one short round that settles the matter, and the decay after which an upset is gone. */
    private static final double EXPLOSIVE = 1e3;

    private static final double GONE = 1e-5;

    private Upset() {}

    /** Tells whether upsets of a steady state die away. */
    public static boolean diesAway(Balances balances, double[] x) {
        double tau = balances.timeScale();
        // A step h passes over growth faster than 20/h. Only kinetics with several states have any.
        if (!balances.rates().structure().allowsOneSteadyState()) {
            double[] fast = logSizes(balances, x, tau / SHORT_STEPS, 2);
            if (fast[1] - fast[0] > Math.log(EXPLOSIVE)) {
                return false;
            }
        }
        double[] sizes = logSizes(balances, x, tau / LONG_STEPS, ROUNDS);
        // An upset may grow for a time as it is carried downstream, so only the trend at the end counts.
        return sizes[ROUNDS - 1] <= sizes[ROUNDS * 3 / 4];
    }

    /** Returns the logarithm of the upset's size after each round, which is −∞ once it is gone. */
    private static double[] logSizes(Balances balances, double[] x, double h, int rounds) {
        double[] sizes = new double[rounds];
        Arrays.fill(sizes, Double.NEGATIVE_INFINITY);
        double shift = 1 / (THETA * h);
        balances.factor(x, 1, shift);
        StateLayout layout = balances.rates().layout();
        SplittableRandom random = new SplittableRandom(1);
        double[] upset = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            upset[i] = layout.scale(i % layout.size()) * (random.nextDouble() - 0.3);
        }
        double logSize = 0;
        for (int step = 1; step <= rounds * STEPS_A_ROUND && logSize > Math.log(GONE); step++) {
            double[] solved = upset.clone();
            balances.solve(solved);
            double size = Double.MIN_NORMAL;
            for (int i = 0; i < x.length; i++) {
                upset[i] = (shift * solved[i] - (1 - THETA) * upset[i]) / THETA;
                size = Math.max(size, Math.abs(upset[i]) / layout.scale(i % layout.size()));
            }
            for (int i = 0; i < x.length; i++) {
                upset[i] /= size;
            }
            logSize += Math.log(size);
            if (step % STEPS_A_ROUND == 0) {
                sizes[step / STEPS_A_ROUND - 1] = logSize;
            }
        }
        return sizes;
    }
}
