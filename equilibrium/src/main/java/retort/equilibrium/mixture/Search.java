package retort.equilibrium.mixture;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the ln T or ln p at which a property takes its value. The property is monotonic but may jump, so secant steps
 * fall back on bisection, and a bracket that closes on a jump is resolved by the lever rule.
 */
final class Search {
    /** Of ln T or ln p: just above the noise that the production solver leaves in an enthalpy. */
    static final double TOLERANCE = 1e-11;

    /** A step in the distance that is above the noise of every method, and below any real heat of transition. */
    private static final double JUMP = 1e-3;

    /** Besides the stops. Bisection from the widest bracket takes 50, and at worst every other step bisects. */
    private static final int MOST_STEPS = 400;

    private record Point(double x, Trial state, double distance) {}

    private Search() {}

    /**
     * Gives the first answer on the way from {@code start}.
     *
     * @param stops rising values of x that no step may pass over
     */
    static Trial find(Target target, DoubleFunction<Trial> stateAt, double start, double[] stops) {
        Point below = null;
        Point above = null;
        Point last = null;
        double nearest = Double.POSITIVE_INFINITY;
        double reach = 1;
        double x = start;
        for (int steps = 0; steps < MOST_STEPS + 4 * stops.length; steps++) {
            Trial state = stateAt.apply(x);
            Point point = new Point(x, state, target.distance(state));
            double error = Math.abs(point.distance);
            if (error <= TOLERANCE) {
                return state;
            }
            if (point.distance < 0) {
                below = point;
            } else {
                above = point;
            }
            double step = secantStep(point, last);
            if (below == null || above == null) {
                if (Math.abs(step) > reach) {
                    step = Math.copySign(reach, step);
                    reach *= 2;
                }
            } else if (Math.abs(above.x - below.x) <= TOLERANCE) {
                boolean jumps = above.distance - below.distance > JUMP;
                return Lever.blend(below.state, target.miss(below.state), above.state, target.miss(above.state), jumps);
            } else if (error > nearest / 2 || !(below.x < x + step && x + step < above.x)) {
                step = (below.x + above.x) / 2 - x;
            }
            nearest = Math.min(nearest, error);
            last = point;
            x = firstStop(x, x + step, stops);
        }
        throw new ArithmeticException("no temperature and pressure were found that keep what is held");
    }

    private static double secantStep(Point point, @Nullable Point last) {
        double slope = last == null ? 1 : (point.distance - last.distance) / (point.x - last.x);
        // The true slope is about 1 or more. Any other comes from a jump or from noise.
        double step = -point.distance / (slope > 0.2 && Double.isFinite(slope) ? slope : 1);
        return Math.abs(step) < TOLERANCE / 2 ? Math.copySign(TOLERANCE / 2, step) : step;
    }

    private static double firstStop(double from, double to, double[] stops) {
        double reached = to;
        for (double stop : stops) {
            if (Math.min(from, reached) < stop && stop < Math.max(from, reached)) {
                reached = stop;
            }
        }
        return reached;
    }
}
