package retort.cli.scenario.reactor;

import java.util.ArrayList;
import java.util.List;
import retort.cli.input.FieldPath;
import retort.cli.view.Axis;
import retort.cli.view.Plot;
import retort.cli.view.Series;
import retort.cli.view.SweepView;

/** Every steady state of one model against a swept field, joined into branches, with the unstable ones dashed. */
final class IgnitionCurve {
    private record State(double x, double y, boolean stable) {}

    private final List<List<State>> branches = new ArrayList<>();

    /** The branches that reach the last point so far, in the order of its states. */
    private final List<List<State>> open = new ArrayList<>();

    private IgnitionCurve() {}

    /** Tells whether a sweep over one number met several steady states of a model, or an unstable one. */
    static boolean applies(SweepView sweep, FieldPath model) {
        return sweep.keys().size() == 1
                && sweep.keys().get(0).numeric()
                && sweep.paths().contains(stateOf(model, 0).then("stable").toString());
    }

    /** Plots one quantity of each state, such as {@code conversion.A}. */
    static Plot of(SweepView sweep, FieldPath model, FieldPath quantity, String name, String title, Axis axis) {
        SweepView.Key key = sweep.keys().get(0);
        List<double[]> values = new ArrayList<>();
        List<double[]> stable = new ArrayList<>();
        for (int k = 0; sweep.paths().contains(stateOf(model, k).then("stable").toString()); k++) {
            values.add(sweep.values(stateOf(model, k).then(quantity).toString()));
            stable.add(sweep.values(stateOf(model, k).then("stable").toString()));
        }
        double[] main = sweep.values(model.then(quantity).toString());
        IgnitionCurve curve = new IgnitionCurve();
        for (int point = 0; point < main.length; point++) {
            List<State> states = new ArrayList<>();
            for (int k = 0; k < values.size() && !Double.isNaN(values.get(k)[point]); k++) {
                states.add(new State(key.values()[point], values.get(k)[point], stable.get(k)[point] == 1));
            }
            if (states.isEmpty() && !Double.isNaN(main[point])) {
                states.add(new State(key.values()[point], main[point], true));
            }
            curve.extend(states);
        }
        Plot plot = new Plot(name, title, key.axis(), axis);
        return plot.add(curve.series("stable", true).color(0).solid())
                .add(curve.series("unstable", false).color(0).dashed());
    }

    private static FieldPath stateOf(FieldPath model, int index) {
        return model.then("steadyStates").then(index);
    }

    /** States come and go in neighbouring pairs, at folds. Those that go on are the ones that move least. */
    private void extend(List<State> states) {
        List<State> ends =
                open.stream().map(branch -> branch.get(branch.size() - 1)).toList();
        if (states.size() > ends.size()) {
            begin(states, bestGap(states, ends), states.size() - ends.size());
        } else {
            end(ends, bestGap(ends, states), ends.size() - states.size());
        }
        for (int k = 0; k < states.size(); k++) {
            open.get(k).add(states.get(k));
        }
    }

    /** Opens a branch for each of a run of new states. */
    private void begin(List<State> states, int first, int count) {
        for (int k = 0; k < count; k++) {
            List<State> branch = new ArrayList<>();
            joinFold(branch, states.subList(first, first + count), k);
            branches.add(branch);
            open.add(first + k, branch);
        }
    }

    /** Closes the branches of a run of states that have no successor. */
    private void end(List<State> ends, int first, int count) {
        for (int k = 0; k < count; k++) {
            joinFold(open.remove(first), ends.subList(first, first + count), k);
        }
    }

    /** Leads the branch of the first state of a pair to the second, so that the curve is seen to turn. */
    private static void joinFold(List<State> branch, List<State> run, int k) {
        if (run.size() % 2 == 0 && k % 2 == 0) {
            State partner = run.get(k + 1);
            branch.add(new State(
                    partner.x(), partner.y(), partner.stable() && run.get(k).stable()));
        }
    }

    /** Returns where a run of states must be left out of the longer list for the rest to match the shorter best. */
    private static int bestGap(List<State> longer, List<State> shorter) {
        int surplus = longer.size() - shorter.size();
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int gap = 0; gap <= shorter.size(); gap++) {
            double moved = 0;
            for (int k = 0; k < shorter.size(); k++) {
                moved += Math.abs(longer.get(k < gap ? k : k + surplus).y()
                        - shorter.get(k).y());
            }
            best = moved < least ? gap : best;
            least = Math.min(least, moved);
        }
        return best;
    }

    /** A stretch between two states is stable if both are. */
    private Series series(String label, boolean stable) {
        List<State> points = new ArrayList<>();
        for (List<State> branch : branches) {
            boolean drawing = false;
            for (int k = 1; k < branch.size(); k++) {
                boolean wanted = (branch.get(k - 1).stable() && branch.get(k).stable()) == stable;
                if (wanted && !drawing) {
                    points.add(new State(Double.NaN, Double.NaN, stable));
                    points.add(branch.get(k - 1));
                }
                if (wanted) {
                    points.add(branch.get(k));
                }
                drawing = wanted;
            }
        }
        return Series.line(
                label,
                points.stream().mapToDouble(State::x).toArray(),
                points.stream().mapToDouble(State::y).toArray());
    }
}
