package retort.mixing.equipment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import retort.mixing.ReactorException;
import retort.mixing.curve.Curve;
import retort.mixing.steady.Newton;
import retort.mixing.steady.Root;
import retort.mixing.steady.SteadyStates;

/**
 * Plug flow, with the share R/(1 + R) of what reaches its end led back to its inlet. R = 0 is the plain tube. Source:
 * Levenspiel, Chemical Reaction Engineering, 3rd edition, section 6.3.
 */
final class Tube implements Unit {
    /** Each pass is a stretch of the outlet's curve, and costs some tens of integrations. */
    private static final int MAX_PASSES = 50_000;

    private final String name;
    private final double tau;
    private final double ratio;

    /** The time of one pass. */
    private final double pass;

    Tube(String name, double tau, double ratio) {
        this.name = name;
        this.tau = tau;
        this.ratio = ratio;
        pass = tau / (1 + ratio);
    }

    /** The number of earlier passes is geometric, with mean R and variance R(1 + R). */
    @Override
    public Ages ages() {
        double spread = ratio * tau * pass;
        return new Ages(tau, (ratio + 0.5) * pass, pass * pass / 12, spread, spread);
    }

    @Override
    public double tau() {
        return tau;
    }

    @Override
    public List<Operation> steadyStates(double[] inlet, Conditions conditions) {
        if (ratio == 0) {
            return List.of(once(inlet, conditions));
        }
        LoopBalances balances = new LoopBalances(tau, ratio, inlet, conditions);
        SteadyStates states = SteadyStates.of(balances);
        List<Operation> operations = new ArrayList<>();
        for (int index : states.reachedFirst()) {
            operations.add(looped(balances, states.root(index), Standing.of(states, index, name), conditions));
        }
        return operations;
    }

    @Override
    public Contents filledWith(double[] state) {
        return (inlet, conditions) -> {
            Batch batch = new Batch(conditions.times(Recorder.SAMPLE_SHARE));
            return follow(inlet, batch.path(state, Math.min(pass, inlet.end())), conditions);
        };
    }

    private Operation once(double[] inlet, Conditions conditions) {
        return new State(inlet, new Batch(conditions).after(inlet, tau), Standing.STABLE, 0, conditions);
    }

    private Operation looped(LoopBalances balances, Root root, Standing standing, Conditions conditions) {
        return new State(root.x(), balances.outlet(root.x()), standing, root.error(conditions.rates()), conditions);
    }

    /** What leaves at t entered the tube one pass earlier, as a blend of the inlet and the outlet then. */
    private Curve follow(Curve inlet, DoubleFunction<double[]> firstPass, Conditions conditions) {
        if (tau == 0) {
            return inlet;
        }
        if (ratio > 0 && inlet.end() > MAX_PASSES * pass) {
            throw new ReactorException("following " + name + " for so long takes more than " + MAX_PASSES
                    + " passes; at such a recycle ratio it is all but a stirred tank");
        }
        Batch batch = new Batch(conditions.times(Recorder.SAMPLE_SHARE));
        Recorder recorder = new Recorder(conditions, pass);
        Curve outlet = recorder.curve();
        recorder.extend(Math.min(pass, inlet.end()), true, firstPass);
        for (double entered = 0; outlet.end() < inlet.end(); ) {
            Stretch fresh = Stretch.from(inlet, entered, Recorder.SPAN);
            Stretch recycled = ratio > 0 ? Stretch.from(outlet, entered, Recorder.SPAN) : fresh;
            boolean atCorner = fresh.hasCornerAt(entered) || recycled.hasCornerAt(entered);
            entered = Math.min(fresh.end(), recycled.end());
            recorder.extend(Math.min(entered + pass, inlet.end()), atCorner, t -> {
                double[] blend = fresh.at(t - pass);
                double[] returned = recycled.at(t - pass);
                for (int i = 0; i < blend.length; i++) {
                    blend[i] = (blend[i] + ratio * returned[i]) / (1 + ratio);
                }
                return batch.after(blend, pass);
            });
        }
        return outlet;
    }

    private final class State extends Operation {
        /** What enters the tube itself, after the recycle has joined. */
        private final double[] entering;

        private final Conditions solvedAt;

        State(double[] entering, double[] outlet, Standing standing, double error, Conditions conditions) {
            super(
                    outlet,
                    standing,
                    error + conditions.accuracy() + conditions.rates().depletionError(outlet));
            this.entering = entering;
            solvedAt = conditions;
        }

        @Override
        public Operation refined(double[] inlet, Conditions conditions) {
            if (ratio == 0) {
                return once(inlet, conditions);
            }
            LoopBalances balances = new LoopBalances(tau, ratio, inlet, conditions);
            return looped(balances, new Newton(balances).near(entering), standing(), conditions);
        }

        @Override
        public Curve respond(Curve inlet, Conditions conditions) {
            return follow(inlet, t -> outlet(), conditions);
        }

        @Override
        public void report(Survey survey, double position) {
            survey.addPath(name, position, tau, outlet(), share -> new Batch(solvedAt).after(entering, share * pass));
        }
    }
}
