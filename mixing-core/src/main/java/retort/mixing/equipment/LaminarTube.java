package retort.mixing.equipment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import retort.mixing.curve.Curve;

/**
 * Poiseuille flow without diffusion: each streamline is a batch, and they are blended at the outlet. A streamline is
 * named by its speed u over that on the axis, and takes τ/2u to pass.
 */
final class LaminarTube implements Unit {
    /** The most panels of the inlet that one quadrature spans. Each of its nodes costs an integration. */
    private static final int SPAN = 6;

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
        double slowest = Streamlines.slowest(conditions);
        DoubleFunction<double[]> path = new Batch(conditions).path(inlet, tau / (2 * slowest));
        return new State(u -> path.apply(tau / (2 * Math.max(u, slowest))), conditions);
    }

    /** What leaves at a time on a streamline that the new inlet has not yet passed through. */
    private interface Residue {
        double[] at(double t, double speed);
    }

    private Curve follow(Curve inlet, Residue residue, Conditions conditions) {
        Conditions fine = conditions.times(Recorder.SAMPLE_SHARE);
        Batch batch = new Batch(fine);
        List<Entry> entries = new ArrayList<>();
        for (double from = 0;
                from < inlet.end();
                from = entries.get(entries.size() - 1).inlet.end()) {
            entries.add(new Entry(Stretch.from(inlet, from, SPAN), batch, fine));
        }
        DoubleFunction<double[]> outlet = t -> {
            double[] sum = new Streamlines(u -> residue.at(t, u), fine).blend(0, speedOf(t));
            for (int k = 0; k < entries.size() && entries.get(k).inlet.start() < t - tau / 2; k++) {
                sum = Batch.sum(sum, entries.get(k).leavingAt(t));
            }
            return sum;
        };
        Recorder recorder = new Recorder(conditions, tau);
        recorder.extend(Math.min(inlet.end(), tau / 2), true, outlet);
        for (Entry entry : entries) {
            boolean atCorner = entry.inlet.hasCornerAt(entry.inlet.start());
            recorder.extend(Math.min(inlet.end(), entry.inlet.end() + tau / 2), atCorner, outlet);
        }
        return recorder.curve();
    }

    /** Returns the speed of the streamline that passes in this time, or 1 if none is so fast. */
    private double speedOf(double passage) {
        return tau / Math.max(tau, 2 * passage);
    }

    /** The fluid that enters during one stretch of the inlet. */
    private final class Entry {
        private final Stretch inlet;
        private final Batch batch;
        private final Conditions conditions;

        /** The state at each age if the inlet is steady, as it usually is: one integration then serves all. */
        private final @Nullable DoubleFunction<double[]> steady;

        Entry(Stretch inlet, Batch batch, Conditions conditions) {
            this.inlet = inlet;
            this.batch = batch;
            this.conditions = conditions;
            double oldest = inlet.curve().end() - inlet.start();
            steady = inlet.isConstant() ? batch.path(inlet.at(inlet.start()), oldest) : null;
        }

        /** Returns its part of the outlet at a time. */
        double[] leavingAt(double t) {
            return new Streamlines(u -> aged(t, tau / (2 * u)), conditions)
                    .blend(speedOf(t - inlet.start()), speedOf(t - inlet.end()));
        }

        private double[] aged(double t, double age) {
            return steady != null ? steady.apply(age) : batch.after(inlet.at(t - age), age);
        }
    }

    private final class State extends Operation {
        /** What leaves on the streamline of each speed. */
        private final DoubleFunction<double[]> leaving;

        private final Conditions solvedAt;

        State(DoubleFunction<double[]> leaving, Conditions conditions) {
            super(
                    new Streamlines(leaving, conditions).blend(0, 1),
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
                    name,
                    position,
                    tau,
                    outlet(),
                    share -> new Streamlines(u -> leaving.apply(u / share), solvedAt).blend(0, 1));
        }
    }
}
