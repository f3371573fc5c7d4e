package retort.rtd.chain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import retort.rtd.numerics.Digits;
import retort.rtd.numerics.Sorted;
import retort.rtd.numerics.Vectors;

/**
 * Follows tracer through a chain of tanks in steps far longer than its fastest tank's time. The generating function of
 * the Laguerre polynomials gives exp(At) = Σₖ Lₖ⁽⁻¹⁾(σt)·Mᵏ, with M = I − σ(σI − A)⁻¹. So one sparse factorization
 * serves all steps of one length, the last term measures the error, and the sum holds at every time within a step.
 */
final class StiffTail {
    private static final int TERMS = 40;

    /** σ times the step. With this many terms, the sum then shrinks the fastest modes and does not feed them. */
    private static final double SPAN = 3;

    /** For the last term, relative to the tracer that is left and to the rate at which it leaves. */
    private static final double TOLERANCE = 1e-11;

    /** Where less than this share of the tracer still inside leaves in a time t, E is only absolutely accurate. */
    private static final double QUIET = 1e-5;

    /** From this share on, the slowest mode stands for the rest. */
    private static final double LAST_SHARE = 1e-40;

    private static final int MAX_STEPS = 20_000;

    /** @param exitRate the exit rate of each term, content·Mᵏ */
    private record Step(double start, double sigma, double washout, double[] exitRate) {}

    private final List<Step> steps = new ArrayList<>();
    private final double[] starts;
    private final double end;
    private final double lastWashout;
    private final double lastHazard;

    /** @param initial the share of the tracer in each tank at the start */
    StiffTail(TankChain chain, double start, double[] initial) {
        // The factors for the last two lengths of step are kept, since the length may swing between them.
        Map<Double, ChainFactors> factors = new HashMap<>();
        double lastSigma = 0;
        double[] weights = laguerre(SPAN);
        double[] content = initial;
        double t = start;
        double length = start / 8;
        for (int tries = 0; Vectors.sum(content) > LAST_SHARE; tries++) {
            if (tries == MAX_STEPS) {
                throw new ArithmeticException("the network's residence time distribution could not be computed to its"
                        + " accuracy beyond t = " + Digits.of(t));
            }
            double sigma = SPAN / length;
            if (!factors.containsKey(sigma)) {
                factors.keySet().retainAll(Set.of(lastSigma));
            }
            lastSigma = sigma;
            ChainFactors solver = factors.computeIfAbsent(sigma, key -> new ChainFactors(chain, key));
            Step step = new Step(t, sigma, Vectors.sum(content), new double[TERMS]);
            double[] next = new double[content.length];
            int needed = expand(chain, solver, step, content, weights, next);
            if (needed > TERMS) {
                length /= 2;
                continue;
            }
            steps.add(step);
            content = next;
            t += length;
            if (needed < 0.6 * TERMS) {
                length *= 2;
            }
        }
        starts = steps.stream().mapToDouble(Step::start).toArray();
        end = t;
        lastWashout = Vectors.sum(content);
        lastHazard = lastWashout > 0 ? Vectors.dot(content, chain.exit()) / lastWashout : 0;
    }

    /** Sums the series into {@code next}, and returns how many of its terms were above the tolerance, plus one. */
    private static int expand(
            TankChain chain, ChainFactors solver, Step step, double[] content, double[] weights, double[] next) {
        double exitScale = Math.abs(Vectors.dot(content, chain.exit())) + QUIET * step.washout() / step.start();
        double[] term = content.clone();
        double[] solved = new double[term.length];
        int needed = 0;
        for (int k = 0; k < TERMS; k++) {
            step.exitRate()[k] = Vectors.dot(term, chain.exit());
            System.arraycopy(term, 0, solved, 0, term.length);
            solver.solveRow(solved);
            double size = 0;
            for (int i = 0; i < term.length; i++) {
                next[i] += weights[k] * term[i];
                size += Math.abs(term[i]);
                term[i] -= step.sigma() * solved[i];
            }
            if (size > TOLERANCE * step.washout() || Math.abs(step.exitRate()[k]) > TOLERANCE * exitScale) {
                needed = k + 2;
            }
        }
        return needed;
    }

    /** Lₖ⁽⁻¹⁾(x) for each k. */
    private static double[] laguerre(double x) {
        double[] values = new double[TERMS];
        values[0] = 1;
        values[1] = -x;
        for (int k = 1; k + 1 < TERMS; k++) {
            values[k + 1] = ((2 * k - x) * values[k] - (k - 1) * values[k - 1]) / (k + 1);
        }
        return values;
    }

    /** The time by which next to nothing is left. */
    double end() {
        return end;
    }

    double density(double t) {
        if (t >= end) {
            return lastHazard * lastWashout * Math.exp(-lastHazard * (t - end));
        }
        Step step = stepAt(t);
        return Math.max(0, Vectors.dot(laguerre(step.sigma() * (t - step.start())), step.exitRate()));
    }

    /** A bound on the absolute error of t·E. */
    double noise(double t) {
        return t >= end ? 0 : 100 * TOLERANCE * QUIET * stepAt(t).washout();
    }

    private Step stepAt(double t) {
        return steps.get(Math.max(0, Sorted.countUpTo(starts, t) - 1));
    }
}
