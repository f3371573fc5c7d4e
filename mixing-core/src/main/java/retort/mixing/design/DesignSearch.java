package retort.mixing.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import retort.mixing.design.Trials.Trial;

/** Finds the point of the unit box that best meets a goal. It surveys the whole box first, then refines. */
public final class DesignSearch {
    private DesignSearch() {}

    /**
     * What a search found.
     *
     * @param point the best one or, if none meets the limits, the one that misses them least
     * @param miss the largest miss of a limit there, relative to the limit
     * @param others along one coordinate, further places that reach the same target
     * @param jumps whether a target lies inside a jump of its output, as at an ignition
     * @param settled whether the refinement converged
     * @param failures how many of the trials could not be solved
     */
    public record Found(
            double[] point,
            boolean met,
            double miss,
            List<Double> others,
            boolean jumps,
            boolean settled,
            int trials,
            int failures) {}

    /**
     * Searches a box of so many dimensions.
     *
     * @param outputs gives the objective and then each limited output at a point, or NaN where it cannot be solved
     */
    public static Found run(int dimensions, UnaryOperator<double[]> outputs, Goal goal) {
        Trials trials = new Trials(outputs, goal);
        if (dimensions > 1) {
            BoxSearch search = new BoxSearch(trials, dimensions);
            return found(trials, search.best(), List.of(), false, search.settled());
        }
        LineSearch search = new LineSearch(trials);
        Trial best = Collections.min(search.candidates(), trials.ranking());
        List<Double> others = new ArrayList<>();
        if (!goal.optimizes()) {
            for (Trial crossing : search.crossings()) {
                if (trials.meets(crossing) && crossing.point()[0] > best.point()[0] + LineSearch.DISTINCT) {
                    others.add(crossing.point()[0]);
                }
            }
        }
        return found(trials, best, others, !trials.meets(best) && search.sawJump(), true);
    }

    private static Found found(Trials trials, Trial best, List<Double> others, boolean jumps, boolean settled) {
        int failures = (int) trials.all().stream().filter(t -> !t.solved()).count();
        return new Found(
                best.point(),
                trials.meets(best),
                trials.violation(best),
                others,
                jumps,
                settled,
                trials.all().size(),
                failures);
    }
}
