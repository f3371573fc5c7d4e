package retort.mixing.equipment;

import java.util.List;
import java.util.function.DoubleFunction;
import retort.mixing.ReactorException;
import retort.mixing.curve.Curve;
import retort.mixing.curve.GaussRule;

/**
 * Poiseuille flow without diffusion: each streamline is a batch, and they are blended at the outlet. A streamline is
 * named by its speed u over that on the axis. It takes τ/2u to pass, and the speeds from u to u + du carry the share
 * 2u·du of the flow.
 */
final class LaminarTube implements Unit {
    private static final GaussRule RULE = GaussRule.exactFor(13);
    private static final int MAX_BISECTIONS = 30;

    /** Of the integrator, for one outlet curve: about a minute. */
    private static final long MAX_STEPS = 10_000_000;

    private final String name;
    private final double tau;

    LaminarTube(String name, double tau) {
        this.name = name;
        this.tau = tau;
    }

    @Override
    public Ages ages() {
        double infinite = Double.POSITIVE_INFINITY;
        return new Ages(tau, infinite, infinite, 0, infinite);
    }

    @Override
    public double tau() {
        return tau;
    }

    @Override
    public List<Operation> steadyStates(double[] inlet, Conditions conditions) {
        return List.of(steady(inlet, conditions));
    }

    @Override
    public Contents filledWith(double[] state) {
        return (inlet, conditions) -> {
            DoubleFunction<double[]> held = new Batch(conditions.times(Recorder.SAMPLE_SHARE)).path(state, inlet.end());
            return follow(inlet, (t, u) -> held.apply(t), conditions);
        };
    }

    private Operation steady(double[] inlet, Conditions conditions) {
        double slowest = slowest(conditions);
        DoubleFunction<double[]> path = new Batch(conditions).path(inlet, tau / (2 * slowest));
        return new State(u -> path.apply(tau / (2 * Math.max(u, slowest))), conditions);
    }

    /** The streamlines slower than this carry a negligible share of the flow. */
    private static double slowest(Conditions conditions) {
        return Math.sqrt(0.1 * conditions.accuracy());
    }

    /** What leaves at a time on a streamline that the new inlet has not yet passed through. */
    private interface Residue {
        double[] at(double t, double speed);
    }

    private Curve follow(Curve inlet, Residue residue, Conditions conditions) {
        Conditions fine = conditions.times(Recorder.SAMPLE_SHARE);
        Batch batch = new Batch(fine);
        // A steady inlet, which is the usual one, needs one integration for all streamlines.
        DoubleFunction<double[]> steady = inlet.degree(0) == 0 ? batch.path(Recorder.at(inlet, 0), inlet.end()) : null;
        DoubleFunction<double[]> outlet = t -> {
            if (batch.attempts() > MAX_STEPS) {
                throw new ReactorException(
                        "following the streamlines of " + name + " takes too long at this tolerance");
            }
            double front = Math.min(1, tau / (2 * t));
            double[] sum = blend(0, front, u -> residue.at(t, u), fine);
            for (int p = 0; p < inlet.panels() && inlet.edge(p) < t - tau / 2; p++) {
                int panel = p;
                double from = tau / (2 * (t - inlet.edge(p)));
                double to = tau / Math.max(tau, 2 * (t - inlet.edge(p + 1)));
                DoubleFunction<double[]> streamline = u -> panel == 0 && steady != null
                        ? steady.apply(tau / (2 * u))
                        : batch.after(Recorder.at(inlet, panel, t - tau / (2 * u)), tau / (2 * u));
                sum = Batch.sum(sum, blend(from, to, streamline, fine));
            }
            return sum;
        };
        Recorder recorder = new Recorder(conditions, tau);
        for (int p = 0; p <= inlet.panels(); p++) {
            recorder.extend(Math.min(inlet.end(), inlet.edge(p) + tau / 2), outlet);
        }
        return recorder.curve();
    }

    /** Returns ∫ c(u)·2u du between two speeds, on panels that shrink toward the wall. */
    private static double[] blend(double from, double to, DoubleFunction<double[]> streamline, Conditions conditions) {
        double[] sum = new double[conditions.size()];
        for (double high = to; high > from; ) {
            double low = high < slowest(conditions) ? from : Math.max(from, high / 4);
            sum = Batch.sum(sum, bisected(low, high, gauss(low, high, streamline), 0, streamline, conditions));
            high = low;
        }
        return sum;
    }

    private static double[] bisected(
            double from, double to, double[] whole, int depth, DoubleFunction<double[]> line, Conditions conditions) {
        double middle = (from + to) / 2;
        double[] left = gauss(from, middle, line);
        double[] right = gauss(middle, to, line);
        double[] halves = Batch.sum(left, right);
        for (int i = 0; i < whole.length && depth < MAX_BISECTIONS; i++) {
            if (Math.abs(halves[i] - whole[i]) > conditions.allowed(i, halves[i])) {
                return Batch.sum(
                        bisected(from, middle, left, depth + 1, line, conditions),
                        bisected(middle, to, right, depth + 1, line, conditions));
            }
        }
        return halves;
    }

    private static double[] gauss(double from, double to, DoubleFunction<double[]> streamline) {
        double[] sum = {};
        for (int j = 0; j < RULE.points(); j++) {
            double u = from + (to - from) * RULE.node(j);
            double[] state = streamline.apply(u);
            sum = j == 0 ? new double[state.length] : sum;
            for (int i = 0; i < sum.length; i++) {
                sum[i] += (to - from) * RULE.weight(j) * 2 * u * state[i];
            }
        }
        return sum;
    }

    private final class State extends Operation {
        /** What leaves on the streamline of each speed. */
        private final DoubleFunction<double[]> leaving;

        private final Conditions solvedAt;

        State(DoubleFunction<double[]> leaving, Conditions conditions) {
            super(
                    blend(0, 1, leaving, conditions),
                    Standing.STABLE,
                    conditions.accuracy() + conditions.rates().depletionError(leaving.apply(0)));
            this.leaving = leaving;
            solvedAt = conditions;
        }

        @Override
        public Operation refined(double[] inlet, Conditions conditions) {
            return steady(inlet, conditions);
        }

        @Override
        public Curve respond(Curve inlet, Conditions conditions) {
            return follow(inlet, (t, u) -> leaving.apply(u), conditions);
        }

        /** Part of the way along, a streamline holds what a faster one holds at the outlet. */
        @Override
        public void report(Survey survey, double position) {
            survey.addPath(
                    name, position, tau, outlet(), share -> blend(0, 1, u -> leaving.apply(u / share), solvedAt));
        }
    }
}
