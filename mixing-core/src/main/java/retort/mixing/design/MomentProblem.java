package retort.mixing.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import retort.lp.LinearProgram;
import retort.lp.LpResult;
import retort.lp.LpSolver;
import retort.lp.Sense;
import retort.lp.Solution;

/**
 * The extremes of ∫ b(t) dF(t) over every distribution F with a given mean, and perhaps variance. With b a batch curve,
 * that is the segregated outlet. It is a linear program in the flow through each plug-flow branch, with one row for
 * each moment, so an optimum has at most that many branches. The duals are a polynomial that lies above b and touches
 * it at the branches; wherever b still rises above it, a branch is added.
 *
 * <p>An extreme is often only approached, by an ever smaller flow that stays ever longer and so takes up part of the
 * highest moment at no cost. That limit is a column of its own.
 */
public final class MomentProblem {
    /** In means. A branch this long carries a millionth of the flow at most. */
    private static final double HORIZON = 1e6;

    private static final double SHORTEST = 1e-9;
    private static final int STEPS_PER_DECADE = 16;
    private static final int MOST_ROUNDS = 40;
    private static final int PEAKS_PER_ROUND = 4;
    /** Of the range of b. The batch curve itself is hardly better. */
    private static final double CLOSED_GAP = 1e-9;
    /** Two columns this near, relative to their distance from 0 and to the spread, straddle one branch. */
    private static final double SAME_BRANCH = 5e-3;

    /** A share of the flow, in plug flow for a time. */
    public record Branch(double fraction, double time) {}

    /**
     * One extreme.
     *
     * @param stagnant the share of the volume or, if the variance is held, of the variance that a vanishing flow takes up
     * @param gap how much further any distribution could go, by the duals
     */
    public record Extreme(double value, List<Branch> branches, double stagnant, double gap) {}

    private final DoubleUnaryOperator batch;
    private final double mean;
    private final double spread;
    private final int moments;
    private final boolean endless;
    private final TreeMap<Double, Double> curve = new TreeMap<>();
    private final double origin;
    private final double range;

    /**
     * @param variance NaN to hold the mean alone
     * @param longest the longest residence time allowed, which may be infinite; it must leave room for the moments
     */
    public MomentProblem(DoubleUnaryOperator batch, double mean, double variance, double longest) {
        this.batch = batch;
        this.mean = mean;
        moments = Double.isNaN(variance) ? 2 : 3;
        spread = moments == 2 ? mean : Math.sqrt(variance);
        endless = Double.isInfinite(longest);
        double end = endless ? HORIZON * mean : longest;
        List<Double> times = new ArrayList<>(List.of(0.0, end, mean + spread * spread / mean));
        for (double t = SHORTEST * mean; t < end; t *= Math.pow(10, 1.0 / STEPS_PER_DECADE)) {
            times.add(t);
        }
        for (int i = -64; i <= 64; i++) {
            times.add(mean + spread * i / 16);
        }
        times.stream().filter(t -> t >= 0 && t <= end).forEach(this::valueAt);
        origin = valueAt(mean);
        double widest = curve.values().stream()
                .mapToDouble(value -> Math.abs(value - origin))
                .max()
                .orElse(0);
        range = widest > 0 ? widest : 1;
    }

    /** The batch curve at every time that was looked at. */
    public Map<Double, Double> curve() {
        return new TreeMap<>(curve);
    }

    /**
     * The greatest value if {@code sign} is 1, the least if it is −1.
     *
     * @throws ArithmeticException if the linear program cannot be solved
     */
    public Extreme extreme(int sign) {
        for (int round = 1; ; round++) {
            List<Double> times = List.copyOf(curve.keySet());
            Solution solution = solve(times, sign);
            double[] duals = new double[3];
            for (int row = 0; row < moments; row++) {
                duals[row] = solution.dual(row);
            }
            duals[moments - 1] = endless ? Math.max(duals[moments - 1], 0) : duals[moments - 1];
            double excess = addPeaks(times, t -> gain(t, sign) - duals[0] - (duals[1] + duals[2] * z(t)) * z(t));
            if (excess <= CLOSED_GAP || round == MOST_ROUNDS) {
                return extreme(times, solution, sign, duals[0] + duals[2] + excess);
            }
        }
    }

    private Solution solve(List<Double> times, int sign) {
        LinearProgram.Builder program = LinearProgram.builder().sense(Sense.MAXIMIZE);
        for (int row = 0; row < moments; row++) {
            program.addRow(null, row == 1 ? 0 : 1, row == 1 ? 0 : 1);
        }
        for (double t : times) {
            int column = program.addColumn(null, gain(t, sign) / size(t), 0, Double.POSITIVE_INFINITY);
            for (int row = 0; row < moments; row++) {
                program.coefficient(row, column, Math.pow(z(t), row) / size(t));
            }
        }
        program.coefficient(moments - 1, program.addColumn(null, 0, 0, endless ? Double.POSITIVE_INFINITY : 0), 1);
        if (new LpSolver().withTolerance(0.1 * CLOSED_GAP).solve(program.build()) instanceof LpResult.Optimal best) {
            return best.solution();
        }
        throw new ArithmeticException("the linear program for the best RTD could not be solved");
    }

    /** Refines the highest local peaks of b over the duals' polynomial, which adds their times; gives the highest. */
    private double addPeaks(List<Double> times, DoubleUnaryOperator excess) {
        double[] heights = times.stream().mapToDouble(excess::applyAsDouble).toArray();
        int last = heights.length - 1;
        List<Integer> peaks = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            if (heights[i] >= Math.max(heights[Math.max(i - 1, 0)], heights[Math.min(i + 1, last)])) {
                peaks.add(i);
            }
        }
        peaks.sort(Comparator.comparingDouble(i -> -heights[i]));
        double highest = 0;
        for (int i : peaks.subList(0, Math.min(PEAKS_PER_ROUND, peaks.size()))) {
            double from = times.get(Math.max(i - 1, 0));
            double to = times.get(Math.min(i + 1, last));
            double top = Minimum.between(t -> -excess.applyAsDouble(t), from, to, times.get(i));
            highest = Math.max(highest, excess.applyAsDouble(top));
        }
        return highest;
    }

    private Extreme extreme(List<Double> times, Solution solution, int sign, double bound) {
        List<Branch> branches = new ArrayList<>();
        double stagnant = solution.value(times.size());
        double gained = 0;
        for (int j = 0; j < times.size(); j++) {
            double t = times.get(j);
            double fraction = solution.value(j) / size(t);
            gained += fraction * gain(t, sign);
            if (endless && t > HORIZON * mean / 100) {
                stagnant += solution.value(j);
            } else if (solution.value(j) > CLOSED_GAP) {
                addBranch(branches, new Branch(fraction, t < SHORTEST * mean ? 0 : t));
            }
        }
        return new Extreme(origin + sign * range * gained, branches, stagnant, range * Math.max(0, bound - gained));
    }

    private void addBranch(List<Branch> branches, Branch next) {
        Branch last = branches.isEmpty() ? null : branches.get(branches.size() - 1);
        if (last == null || next.time() - last.time() > SAME_BRANCH * Math.min(spread, next.time())) {
            branches.add(next);
            return;
        }
        double fraction = last.fraction() + next.fraction();
        double time = (last.fraction() * last.time() + next.fraction() * next.time()) / fraction;
        branches.set(branches.size() - 1, new Branch(fraction, time));
    }

    private double valueAt(double t) {
        return curve.computeIfAbsent(t, batch::applyAsDouble);
    }

    private double gain(double t, int sign) {
        return sign * (valueAt(t) - origin) / range;
    }

    private double z(double t) {
        return (t - mean) / spread;
    }

    /** A column is divided by this, so that its largest entry is 1. */
    private double size(double t) {
        return Math.max(1, Math.pow(Math.abs(z(t)), moments - 1));
    }
}
