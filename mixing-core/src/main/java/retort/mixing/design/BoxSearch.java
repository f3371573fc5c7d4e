package retort.mixing.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hipparchus.exception.LocalizedCoreFormats;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.hipparchus.random.HaltonSequenceGenerator;
import retort.mixing.design.Trials.Trial;

/**
 * A design in several coordinates: a Halton survey of the box, then from its best points an augmented Lagrangian
 * (Nocedal and Wright, Numerical Optimization, chapter 17) whose inner problems go to Powell's BOBYQA, which needs no
 * derivatives and so bears the solvers' noise.
 */
final class BoxSearch {
    private static final int SURVEY_PER_DIMENSION = 32;
    private static final int STARTS = 3;
    private static final int MOST_ROUNDS = 20;
    private static final int EVALUATIONS_PER_DIMENSION = 400;
    private static final double FINEST_STEP = 1e-8;
    /** Past this the limits are taken to be out of reach, and the point misses them least. */
    private static final double HEAVIEST_PENALTY = 1e9;

    private final Trials trials;
    private final int dimensions;
    private final Trial best;
    private final List<Trial> unsettled = new ArrayList<>();

    BoxSearch(Trials trials, int dimensions) {
        this.trials = trials;
        this.dimensions = dimensions;
        HaltonSequenceGenerator halton = new HaltonSequenceGenerator(dimensions);
        for (int i = 0; i < SURVEY_PER_DIMENSION * dimensions; i++) {
            trials.at(halton.nextVector());
        }
        trials.fixScales();
        List<Trial> survey = new ArrayList<>(trials.all());
        survey.sort(trials.ranking());
        List<Trial> ends = new ArrayList<>(survey.subList(0, 1));
        for (Trial start : survey.subList(0, STARTS)) {
            if (start.solved()) {
                ends.add(new Descent(start).run());
            }
        }
        best = Collections.min(ends, trials.ranking());
    }

    Trial best() {
        return best;
    }

    boolean settled() {
        return !unsettled.contains(best);
    }

    /** One run of the augmented Lagrangian. */
    private final class Descent {
        private final List<Goal.Limit> limits = trials.goal().limits();
        private final double[] multipliers = new double[limits.size()];
        private final double objectiveScale;
        private double penalty = 100;
        private Trial current;

        Descent(Trial start) {
            current = start;
            // The survey's largest value may be decades above the optimum, as when a residence time is minimised.
            objectiveScale = Math.max(Math.abs(start.outputs()[0]), 1e-6 * trials.scale(0));
        }

        Trial run() {
            double before = Double.POSITIVE_INFINITY;
            for (int round = 0; round < MOST_ROUNDS; round++) {
                boolean converged = minimize(round == 0 ? 0.1 : 0.01);
                double change = 0;
                for (int k = 0; k < multipliers.length; k++) {
                    double next = penalty * shiftedMiss(current, k);
                    change = Math.max(change, Math.abs(next - multipliers[k]) / penalty);
                    multipliers[k] = next;
                }
                if (converged && (change <= 0.05 * Goal.SLACK || penalty >= HEAVIEST_PENALTY)) {
                    return current;
                }
                penalty = Math.min(HEAVIEST_PENALTY, change > before / 4 ? 10 * penalty : penalty);
                before = change;
            }
            unsettled.add(current);
            return current;
        }

        private boolean minimize(double firstStep) {
            double[] upper = new double[dimensions];
            Arrays.fill(upper, 1);
            try {
                new BOBYQAOptimizer(2 * dimensions + 1, firstStep, FINEST_STEP)
                        .optimize(
                                new MaxEval(EVALUATIONS_PER_DIMENSION * dimensions),
                                new ObjectiveFunction(this::tryPoint),
                                GoalType.MINIMIZE,
                                new InitialGuess(current.point()),
                                new SimpleBounds(new double[dimensions], upper));
                return true;
            } catch (MathIllegalStateException stopped) {
                // Its other complaint, that a step failed to lower the model, means that noise is all that is left.
                return stopped.getSpecifier() != LocalizedCoreFormats.MAX_COUNT_EXCEEDED;
            }
        }

        private double tryPoint(double[] point) {
            Trial trial = trials.at(point);
            if (!trial.solved()) {
                return merit(current) + 1 + Math.abs(merit(current));
            }
            current = merit(trial) < merit(current) ? trial : current;
            return merit(trial);
        }

        private double merit(Trial trial) {
            double merit = trials.goal().optimizes() ? trial.outputs()[0] / objectiveScale : 0;
            for (int k = 0; k < multipliers.length; k++) {
                double miss = shiftedMiss(trial, k);
                merit += penalty / 2 * miss * miss;
            }
            return merit;
        }

        private double shiftedMiss(Trial trial, int k) {
            double scale = trials.scale(k + 1);
            return limits.get(k).miss(trial.outputs()[k + 1] + scale * multipliers[k] / penalty) / scale;
        }
    }
}
