package retort.mixing.steady;

/**
 * A solution of f(x) = 0. The arrays are not copied.
 *
 * @param x the state at each point
 * @param correction Newton's last step, which exceeds the error that is left
 */
public record Root(double[] x, double[] correction) {}
