package retort.rtd;

import java.util.List;

/**
 * A residence time distribution, as a measure: a density, point masses, and the breakpoints where either is not
 * smooth. T is the residence time of a molecule. Every function is defined for all t and is continuous from the right,
 * so F at a jump includes the jump. Members are immutable and may be shared between threads.
 *
 * <p>Members whose curves are computed numerically do so on first use, and throw {@link ArithmeticException} if they
 * cannot reach their accuracy, or have too many delays to follow.
 *
 * <p>Later releases may add members.
 */
public sealed interface Rtd
        permits PlugFlow,
                StirredTank,
                TanksInSeries,
                Recycle,
                ClosedDispersion,
                OpenDispersion,
                Laminar,
                Series,
                Parallel,
                Compartments,
                Measured {

    /** E(t), without the point masses. It may be infinite at a singular breakpoint. */
    double density(double t);

    /**
     * E(origin + offset), without rounding the sum first. With a breakpoint as the origin, this resolves a singular
     * density at offsets far below the spacing of doubles there.
     */
    default double density(double origin, double offset) {
        return density(origin + offset);
    }

    /** W(t) = P(T &gt; t), relatively accurate far into the tail. */
    double washout(double t);

    /** W(origin + offset), as {@link #density(double, double)} gives E. */
    default double washout(double origin, double offset) {
        return washout(origin + offset);
    }

    /** F(t) = P(T ≤ t). */
    double cumulative(double t);

    /** The integral of W from t to infinity. It is the mean at t = 0, and W(t) times the life expectation at age t. */
    double washoutIntegral(double t);

    /** The mean residence time. */
    double mean();

    /** The variance of the residence time, which is infinite for laminar flow. */
    double variance();

    /**
     * Every time up to and including {@code until} that holds a point mass or where the density is not smooth, in
     * ascending order. The first is where the distribution starts. Recycle has infinitely many, so take the limit from
     * {@link #inverseWashout}.
     */
    List<Breakpoint> breakpoints(double until);

    /**
     * Ascending times that show where the density lies. Between neighbours among these and the breakpoints it has no
     * narrow feature, so an integrator that stops at each cannot step over a peak. Empty if there is no density.
     */
    double[] landmarks();

    /**
     * The least t ≥ 0 with W(t) ≤ w. With w uniform on (0, 1) it samples the distribution. Some 10 to 20 evaluations
     * of W, where there is no closed form.
     */
    default double inverseWashout(double w) {
        return Quantiles.inverseWashout(this, w);
    }

    /** The least t ≥ 0 with F(t) ≥ p. */
    default double quantile(double p) {
        return Quantiles.quantile(this, p);
    }

    /**
     * Danckwerts' degree of segregation J under maximum mixedness, the least that this distribution allows (Zwietering
     * 1959). NaN where it is undefined: if the variance is infinite or the mean is 0.
     */
    default double minimumSegregation() {
        return MinimumSegregation.of(this);
    }
}
