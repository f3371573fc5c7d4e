package retort.mixing.design;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** Brent's method for a local minimum. */
final class Minimum {
    /** A minimum is flat: values good to 1e-12 cannot place it better than their square root. */
    private static final double WIDTH = 1e-6;

    private Minimum() {}

    /** The place of the least value, which is {@code start} if nothing between the ends is lower. */
    static double between(UnivariateFunction function, double from, double to, double start) {
        return new BrentOptimizer(1e-14, WIDTH * (to - from))
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(function),
                        GoalType.MINIMIZE,
                        new SearchInterval(from, to, start))
                .getPoint();
    }
}
