package retort.mixing.steady;

import retort.mixing.rates.RateSystem;

/**
 * The balances dx/dt = f(x) of one piece of equipment with a steady inlet. x is the state of the fluid at one or more
 * points, one after another. An instance holds scratch space, and serves one solve.
 *
 * <p>The argument {@code activity} multiplies every rate of reaction and of cooling. It is 1 for the real problem, and
 * varying it is the same as varying the residence time.
 */
public interface Balances {
    /** The kinetics. */
    RateSystem rates();

    /** The work that the solve may still do. Evaluating the balances counts against it. */
    Effort effort();

    /** The number of components of x, a multiple of the size of a state. */
    int size();

    /** The mean residence time. */
    double timeScale();

    /** The state at the inlet. */
    double[] inlet();

    /** Returns the state at the outlet. */
    double[] outlet(double[] x);

    /** Writes f(x). */
    void residual(double[] x, double activity, double[] f);

    /** Prepares {@link #solve} for the matrix shift·I − ∂f/∂x, and says whether that is regular and finite. */
    boolean factor(double[] x, double activity, double shift);

    /** Replaces a right-hand side by the solution. */
    void solve(double[] b);

    /** Replaces x by what it becomes in the given time. */
    void advance(double[] x, double duration);

    /** Tells whether every small upset of a steady state dies away. */
    boolean isStable(double[] x);

    /** Returns the state at the point of x that is to blame if a solver cannot go on. */
    double[] busiest(double[] x);

    /** Returns the x that has one state at every point. */
    default double[] filledWith(double[] state) {
        int components = rates().size();
        double[] x = new double[size()];
        for (int i = 0; i < x.length; i++) {
            x[i] = state[i % components];
        }
        return x;
    }
}
