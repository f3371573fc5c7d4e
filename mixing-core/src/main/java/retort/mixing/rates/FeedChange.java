package retort.mixing.rates;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import retort.mixing.Energy;
import retort.mixing.Feed;
import retort.mixing.FluidState;
import retort.mixing.ReactorProblem;
import retort.mixing.Start;
import retort.mixing.TimeCourse;

/**
 * A problem and a {@link Start}, restated so that their states are laid out alike.
 *
 * @param before the problem whose feed is what filled or fed the vessel until time 0
 * @param after the problem from time 0 on
 * @param both a problem fed with each in equal parts, whose scales suit the whole of the change
 */
public record FeedChange(ReactorProblem before, ReactorProblem after, ReactorProblem both) {
    /** Sums of delays are rounded, so a time this near a jump counts as past it. */
    private static final double NUDGE = 1e-12;

    public static FeedChange of(ReactorProblem problem, Start start) {
        List<Feed> earlier;
        OptionalDouble temperature;
        if (start instanceof Start.Steady steady) {
            earlier = steady.feeds();
            temperature = steady.temperature();
        } else {
            Start.Filled filled = (Start.Filled) start;
            earlier = List.of(new Feed(1, filled.composition()));
            temperature = filled.temperature();
        }
        if (temperature.isPresent() && problem.energy() instanceof Energy.Isothermal) {
            throw new IllegalArgumentException("a vessel can start at another temperature only with an energy balance");
        }
        Set<String> species = new LinkedHashSet<>(problem.species());
        for (Feed feed : earlier) {
            species.addAll(feed.composition().keySet());
        }
        List<Feed> halves = padded(problem.feeds(), species, 0.5);
        halves.addAll(padded(earlier, species, 0.5));
        ReactorProblem before = problem.withFeeds(padded(earlier, species, 1));
        return new FeedChange(
                temperature.isPresent() ? before.withTemperature(temperature.getAsDouble()) : before,
                problem.withFeeds(padded(problem.feeds(), species, 1)),
                problem.withFeeds(halves));
    }

    /** Returns the moments at which to read the outlet for the times asked. */
    public static double[] readingTimes(List<Double> times) {
        double[] moments = new double[times.size()];
        for (int k = 0; k < moments.length; k++) {
            if (!(times.get(k) >= 0) || times.get(k).isInfinite()) {
                throw new IllegalArgumentException("a time must be finite and not negative, but is " + times.get(k));
            }
            moments[k] = times.get(k) * (1 + NUDGE);
        }
        return moments;
    }

    /**
     * Solves ever more finely until two solutions agree to the tolerance, and returns the last.
     *
     * @param levels how many solutions there are, two or more
     * @param outlets gives the state at each time, for a level from 0
     */
    public TimeCourse refine(List<Double> times, int levels, IntFunction<double[][]> outlets) {
        StateLayout measure = new StateLayout(both);
        double[][] fine = outlets.apply(0);
        double error = Double.POSITIVE_INFINITY;
        for (int level = 1; level < levels && !(error <= after.tolerance()); level++) {
            double[][] coarse = fine;
            fine = outlets.apply(level);
            error = 0;
            for (int k = 0; k < fine.length; k++) {
                error = Math.max(error, measure.gap(coarse[k], fine[k]));
            }
        }
        StateLayout layout = new StateLayout(after);
        List<FluidState> fluids = new ArrayList<>();
        for (double[] state : fine) {
            layout.requireAboveAbsoluteZero(state);
            for (int i = 0; i < state.length; i++) {
                // What the nudge lets in just after a front arrives is not worth showing.
                state[i] = state[i] < 10 * NUDGE * measure.scale(i) ? 0 : state[i];
            }
            fluids.add(layout.fluid(state));
        }
        return new TimeCourse(times, fluids, error);
    }

    private static List<Feed> padded(List<Feed> feeds, Set<String> species, double share) {
        List<Feed> padded = new ArrayList<>();
        for (Feed feed : feeds) {
            Map<String, Double> composition = new LinkedHashMap<>();
            for (String name : species) {
                composition.put(name, feed.composition().getOrDefault(name, 0.0));
            }
            padded.add(new Feed(share * feed.fraction(), composition));
        }
        return padded;
    }
}
