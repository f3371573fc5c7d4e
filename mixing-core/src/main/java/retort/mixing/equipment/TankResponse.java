package retort.mixing.equipment;

import retort.mixing.curve.Curve;
import retort.mixing.flow.FlowGraph;
import retort.mixing.flow.TankBalances;
import retort.mixing.steady.Marcher;

/** The outlet of well-mixed points over time. */
final class TankResponse implements Marcher.Observer {
    private final TankBalances balances;
    private final FlowGraph graph;
    private final Curve inlet;
    private final int size;

    /** What the points send to the outlet, as a cubic on each step. */
    private final Curve drawn;

    private int panel;

    private TankResponse(TankBalances balances, FlowGraph graph, Curve inlet) {
        this.balances = balances;
        this.graph = graph;
        this.inlet = inlet;
        size = inlet.size();
        drawn = new Curve(size);
    }

    /** Follows the balances from a state at each point. Their inlet is overwritten as time passes. */
    static Curve of(TankBalances balances, FlowGraph graph, double[] start, Curve inlet, Conditions conditions) {
        return new TankResponse(balances, graph, inlet).follow(start.clone(), conditions);
    }

    private Curve follow(double[] x, Conditions conditions) {
        // The error estimate is of a lower order than the solution, and overstates it.
        Marcher marcher = new Marcher(balances, 2 * conditions.accuracy());
        Recorder outlet = new Recorder(conditions, graph.meanResidenceTime());

        while (outlet.curve().end() < inlet.end()) {
            Stretch stretch = Stretch.from(inlet, outlet.curve().end(), Recorder.SPAN);
            for (panel = stretch.first(); panel <= stretch.last(); panel++) {
                marcher.advance(inlet.edge(panel), inlet.edge(panel + 1), x, this);
            }
            outlet.extend(stretch.end(), stretch.hasCornerAt(stretch.start()), t -> {
                // What bypasses the points is taken straight from the inlet, so that its jumps stay sharp.
                System.arraycopy(stretch.at(t), 0, balances.inlet(), 0, size);
                return Batch.sum(balances.bypassing(), Recorder.at(drawn, t));
            });
        }
        return outlet.curve();
    }

    @Override
    public void moveTo(double t) {
        inlet.values(panel, t, balances.inlet());
    }

    /** Appends Hermite's cubic, in the coordinate that runs from −1 to 1 over the step. */
    @Override
    public void stepped(double from, double to, double[] x, double[] slope, double[] next, double[] nextSlope) {
        double[] none = new double[size];
        double[] left = graph.outlet(x, none);
        double[] right = graph.outlet(next, none);
        double[] leftSlope = graph.outlet(slope, none);
        double[] rightSlope = graph.outlet(nextSlope, none);
        double half = (to - from) / 2;
        double[] cubic = new double[4 * size];
        for (int i = 0; i < size; i++) {
            double rise = (right[i] - left[i]) / 2;
            cubic[2 * size + i] = half * (rightSlope[i] - leftSlope[i]) / 4;
            cubic[3 * size + i] = (half * (rightSlope[i] + leftSlope[i]) / 2 - rise) / 2;
            cubic[i] = (right[i] + left[i]) / 2 - cubic[2 * size + i];
            cubic[size + i] = rise - cubic[3 * size + i];
        }
        drawn.append(to, false, cubic, 3);
    }
}
