package retort.mixing.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.analysis.solvers.AllowedSolution;
import org.hipparchus.analysis.solvers.BracketingNthOrderBrentSolver;
import org.hipparchus.exception.MathRuntimeException;
import retort.mixing.design.Trials.Trial;

/**
 * A design along one coordinate. The answer is at an end, at a local optimum, or where an output crosses a limit, so
 * each of those is located and the best wins. A peak may rise past a limit between two points of the survey, so the
 * peaks of limited outputs are located before the crossings.
 */
final class LineSearch {
    /** Two crossings closer than this are one, seen through the solver's noise. */
    static final double DISTINCT = 1e-4;

    private static final int STEPS = 32;
    private static final double ROOT_WIDTH = 1e-12;
    private static final int ROOT_EVALUATIONS = 60;

    private final Trials trials;
    private final List<Trial> candidates = new ArrayList<>();
    private final List<Trial> crossings = new ArrayList<>();
    private boolean sawJump;

    LineSearch(Trials trials) {
        this.trials = trials;
        for (int i = 0; i <= STEPS; i++) {
            candidates.add(trials.at((double) i / STEPS));
        }
        trials.fixScales();
        List<Trial> survey = List.copyOf(candidates);
        List<Goal.Limit> limits = trials.goal().limits();
        if (trials.goal().optimizes()) {
            addTroughs(survey, 0, 1, Double.NEGATIVE_INFINITY);
        }
        for (int k = 1; k <= limits.size(); k++) {
            addTroughs(survey, k, 1, limits.get(k - 1).max());
            addTroughs(survey, k, -1, -limits.get(k - 1).min());
        }
        List<Trial> ordered = new ArrayList<>(candidates);
        ordered.removeIf(trial -> !trial.solved());
        ordered.sort(Comparator.comparingDouble(trial -> trial.point()[0]));
        for (int k = 1; k <= limits.size(); k++) {
            Goal.Limit limit = limits.get(k - 1);
            addCrossings(ordered, k, limit.min());
            if (limit.max() != limit.min()) {
                addCrossings(ordered, k, limit.max());
            }
        }
        if (!trials.goal().optimizes() && crossings.stream().anyMatch(trials::meets)) {
            candidates.clear(); // A point of the survey may lie within the slack, but a crossing is exact.
        }
        candidates.addAll(crossings);
    }

    List<Trial> candidates() {
        return candidates;
    }

    List<Trial> crossings() {
        return crossings;
    }

    boolean sawJump() {
        return sawJump;
    }

    /** Refines the local minima of sign × output that the survey shows above {@code floor}. */
    private void addTroughs(List<Trial> survey, int output, int sign, double floor) {
        double noise = Goal.SLACK * trials.scale(output);
        for (int i = 0; i <= STEPS; i++) {
            double here = signed(survey.get(i), output, sign);
            double before = i == 0 ? here : signed(survey.get(i - 1), output, sign);
            double after = i == STEPS ? here : signed(survey.get(i + 1), output, sign);
            if (here > floor && here <= Math.min(before, after) && Math.max(before, after) > here + noise) {
                double from = Math.max(i - 1.0, 0) / STEPS;
                double to = Math.min(i + 1.0, STEPS) / STEPS;
                double x = Minimum.between(u -> signed(trials.at(u), output, sign), from, to, (double) i / STEPS);
                candidates.add(trials.at(x));
            }
        }
    }

    private static double signed(Trial trial, int output, int sign) {
        return trial.solved() ? sign * trial.outputs()[output] : Double.MAX_VALUE;
    }

    private void addCrossings(List<Trial> ordered, int output, double level) {
        // An output may come to rest on the level, as a conversion does on 1. It has crossed once it is this close.
        double touch = 0.1 * Goal.SLACK * trials.scale(output);
        for (int i = 0; i < ordered.size() && Double.isFinite(level); i++) {
            double after = ordered.get(i).outputs()[output] - level;
            double before = i == 0 ? 0 : ordered.get(i - 1).outputs()[output] - level;
            double side = Math.signum(before);
            if (i == 0 && Math.abs(after) <= touch) {
                crossings.add(ordered.get(0));
            } else if (Math.abs(before) > touch && side * after <= touch) {
                double aim = side * after < -1e-3 * touch ? level : level + side * touch;
                Trial crossing = cross(ordered.get(i - 1), ordered.get(i), output, aim);
                sawJump |= Math.abs(crossing.outputs()[output] - level) > Goal.SLACK * trials.scale(output);
                crossings.add(crossing);
            }
        }
    }

    /** The last trials on both sides of the level become candidates, since at a jump either may be the nearer. */
    private Trial cross(Trial left, Trial right, int output, double level) {
        boolean rising = left.outputs()[output] < level;
        Trial[] bracket = {left, right};
        try {
            new BracketingNthOrderBrentSolver(ROOT_WIDTH, 3)
                    .solve(
                            ROOT_EVALUATIONS,
                            u -> narrow(bracket, u, output, level, rising),
                            left.point()[0],
                            right.point()[0],
                            AllowedSolution.ANY_SIDE);
        } catch (MathRuntimeException atAJump) {
            for (int i = 0;
                    i < ROOT_EVALUATIONS && bracket[1].point()[0] - bracket[0].point()[0] > ROOT_WIDTH;
                    i++) {
                narrow(bracket, (bracket[0].point()[0] + bracket[1].point()[0]) / 2, output, level, rising);
            }
        }
        int nearer = Math.abs(bracket[0].outputs()[output] - level)
                        < Math.abs(bracket[1].outputs()[output] - level)
                ? 0
                : 1;
        if (trials.meets(bracket[1 - nearer]) && !trials.meets(bracket[nearer])) {
            candidates.add(bracket[1 - nearer]);
        }
        return bracket[nearer];
    }

    private double narrow(Trial[] bracket, double u, int output, double level, boolean rising) {
        Trial trial = u == bracket[0].point()[0] ? bracket[0] : u == bracket[1].point()[0] ? bracket[1] : trials.at(u);
        double excess = trial.outputs()[output] - level;
        if (trial.solved() && u > bracket[0].point()[0] && u < bracket[1].point()[0]) {
            bracket[(excess < 0) == rising ? 0 : 1] = trial;
        }
        return excess;
    }
}
