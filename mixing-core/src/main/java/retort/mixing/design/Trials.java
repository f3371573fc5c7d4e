package retort.mixing.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** Every point that a search has tried, and how it stands against the goal. */
final class Trials {
    /** A point of the unit box and its outputs, which are NaN if it could not be solved. */
    record Trial(double[] point, double[] outputs) {
        boolean solved() {
            for (double output : outputs) {
                if (!Double.isFinite(output)) {
                    return false;
                }
            }
            return true;
        }
    }

    private final UnaryOperator<double[]> function;
    private final Goal goal;
    private final List<Trial> all = new ArrayList<>();
    private final double[] scales;

    Trials(UnaryOperator<double[]> function, Goal goal) {
        this.function = function;
        this.goal = goal;
        scales = new double[goal.limits().size() + 1];
    }

    Goal goal() {
        return goal;
    }

    Trial at(double... point) {
        Trial trial = new Trial(point.clone(), function.apply(point));
        all.add(trial);
        return trial;
    }

    List<Trial> all() {
        return all;
    }

    /** Fixes the scales from the first survey, so that later comparisons do not shift under the search. */
    void fixScales() {
        for (int k = 0; k < scales.length; k++) {
            double seen = 0;
            for (Trial trial : all) {
                seen = trial.solved() ? Math.max(seen, Math.abs(trial.outputs()[k])) : seen;
            }
            scales[k] = k > 0 ? goal.limits().get(k - 1).scale(seen) : seen > 0 ? seen : 1;
        }
    }

    double scale(int output) {
        return scales[output];
    }

    /** The largest miss of a limit, relative to its scale; infinite for a trial that failed. */
    double violation(Trial trial) {
        double worst = trial.solved() ? 0 : Double.POSITIVE_INFINITY;
        for (int k = 1; k < scales.length && trial.solved(); k++) {
            worst = Math.max(worst, Math.abs(goal.limits().get(k - 1).miss(trial.outputs()[k])) / scales[k]);
        }
        return worst;
    }

    boolean meets(Trial trial) {
        return violation(trial) <= Goal.SLACK;
    }

    /** Trials that meet the limits come first, best first. The others follow by how far they miss. */
    Comparator<Trial> ranking() {
        return Comparator.<Trial>comparingDouble(trial -> meets(trial) ? 0 : violation(trial))
                .thenComparingDouble(trial -> goal.optimizes() ? trial.outputs()[0] : trial.point()[0]);
    }
}
