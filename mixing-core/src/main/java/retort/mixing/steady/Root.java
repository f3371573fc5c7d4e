package retort.mixing.steady;

import retort.mixing.rates.RateSystem;

/**
 * A solution of f(x) = 0. The arrays are not copied.
 *
 * @param x the state at each point
 * @param correction Newton's last step, which exceeds the error that is left
 */
public record Root(double[] x, double[] correction) {
    /** No solution is better than the rounding of the balances it satisfies. */
    private static final double ROUNDING = 1e-15;

    /** Returns the state without the negative traces that rounding leaves, where an absent autocatalyst has no slope. */
    double[] nonNegative() {
        double[] clean = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            clean[i] = Math.max(0, x[i]);
        }
        return clean;
    }

    /** Returns the relative error at the worst point, with what the depletion levels add. */
    public double error(RateSystem rates) {
        double[] largest = new double[rates.size()];
        double[] size = new double[rates.size()];
        for (int i = 0; i < x.length; i++) {
            int k = i % largest.length;
            largest[k] = Math.max(largest[k], Math.abs(correction[i]));
            size[k] = Math.max(size[k], Math.abs(x[i]));
        }
        return rates.layout().relativeError(largest, size) + rates.depletionError(x) + ROUNDING;
    }
}
