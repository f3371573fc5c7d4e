package retort.rtd.fit;

import java.util.function.DoubleUnaryOperator;
import retort.rtd.Rtd;

/**
 * The response of a vessel to a measured inlet signal. Both are shared out among the nodes of an even grid by linear
 * weights, which are second differences of the integral of W. So point masses and singular densities are no special
 * case, and the result changes smoothly with every parameter. The grid adds half its squared step to the variance.
 */
final class InletConvolution {
    private static final int STEPS = 4096;

    private final double origin;
    private final double step;
    private final double[] inlet;

    /** @param end the last time at which the response is wanted */
    InletConvolution(Rtd inlet, double end) {
        origin = Math.min(inlet.breakpoints(Double.POSITIVE_INFINITY).get(0).time(), 0.999 * end);
        step = (end - origin) / (STEPS - 1);
        this.inlet = shares(inlet, origin);
    }

    private double[] shares(Rtd rtd, double start) {
        double[] shares = new double[STEPS + 1];
        double before = rtd.washoutIntegral(start - step);
        double here = rtd.washoutIntegral(start);
        for (int j = 0; j <= STEPS && here > 0; j++) {
            double after = rtd.washoutIntegral(start + (j + 1) * step);
            shares[j] = (before - 2 * here + after) / step;
            before = here;
            here = after;
        }
        return shares;
    }

    /** E at the outlet, or F if {@code cumulative}. */
    DoubleUnaryOperator through(Rtd vessel, boolean cumulative) {
        double[] shares = shares(vessel, 0);
        double[] outlet = new double[STEPS + 1];
        for (int i = 0; i <= STEPS; i++) {
            for (int j = 0; inlet[i] != 0 && i + j <= STEPS; j++) {
                outlet[i + j] += inlet[i] * shares[j];
            }
        }
        double passed = 0;
        for (int j = 0; j <= STEPS; j++) {
            double share = outlet[j];
            outlet[j] = cumulative ? passed + share / 2 : share / step;
            passed += share;
        }
        return t -> {
            double position = Math.min((t - origin) / step, STEPS - 1);
            int j = (int) position;
            return position < 0 ? 0 : outlet[j] + (position - j) * (outlet[j + 1] - outlet[j]);
        };
    }
}
