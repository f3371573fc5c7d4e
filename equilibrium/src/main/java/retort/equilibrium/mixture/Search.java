package retort.equilibrium.mixture;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import retort.equilibrium.solver.Method;

/**
 * Finds the ln T or ln p at which a property takes its value. The property is monotonic but may jump, so secant steps
 * fall back on bisection, and a bracket that closes on a jump is resolved by the lever rule.
 */
final class Search {
    /** Of ln T or ln p: just above the noise that the production solver leaves in an enthalpy. */
    static final double FINEST = 1e-11;

    /** A step in the distance that is above the noise of every method, and below any real heat of transition. */
    private static final double JUMP = 1e-3;

    /** The true slope of the distance is about 1 or more. One below this comes from a jump or from noise. */
    private static final double LEAST_SLOPE = 0.2;

    /** Besides the stops. Bisection from the widest bracket takes 50, and at worst every other step bisects. */
    private static final int MOST_STEPS = 400;

    /** A method that fails takes all the iterations it may, and is likely to fail at the next point too. */
    private static final int MOST_FAILURES = 3;

    private record Point(double x, Trial state, double distance) {}

    /** How near to the answer a search must come, in ln T or ln p. */
    private final double tolerance;

    /** A search that goes as far as the noise of a method's amounts lets it. */
    Search(Method method) {
        tolerance = switch (method) {
            case AUTO -> FINEST;
            case RAND, BIGELOW -> 1e-9;
            case DANTZIG_GRID, DANTZIG_COLUMNS -> 1e-6;
        };
    }

    /**
     * Gives the first answer on the way from {@code start}, or else the last state that it tried.
     *
     * @param stops rising values of x that no step may pass over
     */
    Trial find(Target target, DoubleFunction<Trial> stateAt, double start, double[] stops) {
        Point below = null;
        Point above = null;
        Point last = null;
        double nearest = Double.POSITIVE_INFINITY;
        double reach = 1;
        double x = start;
        int failures = 0;
        for (int steps = 0; ; steps++) {
            Trial state = stateAt.apply(x);
            Point point = new Point(x, state, target.distance(state));
            double error = Math.abs(point.distance);
            failures += state.isConverged() ? 0 : 1;
            if (error <= tolerance || failures == MOST_FAILURES || steps == MOST_STEPS + 4 * stops.length) {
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
            } else if (Math.abs(above.x - below.x) <= tolerance) {
                boolean jumps = above.distance - below.distance > JUMP;
                return Lever.blend(below.state, target.miss(below.state), above.state, target.miss(above.state), jumps);
            } else if (error > nearest / 2 || !(below.x < x + step && x + step < above.x)) {
                step = (below.x + above.x) / 2 - x;
            }
            nearest = Math.min(nearest, error);
            last = point;
            x = firstStop(x, x + step, stops);
        }
    }

    private double secantStep(Point point, @Nullable Point last) {
        double slope = last == null ? 1 : (point.distance - last.distance) / (point.x - last.x);

        double step = -point.distance / (slope > LEAST_SLOPE && Double.isFinite(slope) ? slope : 1);
        return Math.abs(step) < tolerance / 2 ? Math.copySign(tolerance / 2, step) : step;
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
