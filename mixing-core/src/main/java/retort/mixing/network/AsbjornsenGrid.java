package retort.mixing.network;

import java.util.ArrayList;
import java.util.List;
import retort.mixing.DynamicModel;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.Start;
import retort.mixing.TimeCourse;
import retort.rtd.Compartments;

/**
 * A partly segregated stirred tank for two unmixed feeds, after Asbjørnsen (1965); the layout is our reading of his.
 *
 * <p>Each feed is split into equal streams. The first stage is a row of tanks, one for each stream, with the first feed
 * on the left. Each later stage has one tank fewer, fed by the two neighbours above it, so the feeds meet stage by stage
 * down a triangle. Every tank sends the same share of its flow to the outlet, and the last sends all. Each has τ times
 * that flow as its volume, so a molecule leaves at the rate 1/τ wherever it is: the RTD is a stirred tank's.
 *
 * @param streams how many streams each feed is split into
 * @param withdrawal the share of a tank's flow that goes to the outlet: near 0 is the ideal tank, and 1 is segregation
 *     of the feeds
 */
public record AsbjornsenGrid(int streams, double withdrawal) implements DynamicModel {
    /** The most streams for each feed, which make a triangle of 5,050 tanks. */
    public static final int MAX_STREAMS = 50;

    /** A stage that less of the feed than this would reach is left out, and the one before it sends all. */
    private static final double NEGLIGIBLE = 1e-15;

    private record Layout(Network network, ReactorProblem problem) {}

    /** Checks that both numbers are in range. */
    public AsbjornsenGrid {
        if (streams < 1 || streams > MAX_STREAMS) {
            throw new IllegalArgumentException("streams must be from 1 to " + MAX_STREAMS + ", but is " + streams);
        }
        if (!(withdrawal > 0 && withdrawal <= 1)) {
            throw new IllegalArgumentException("withdrawal must be above 0 and at most 1, but is " + withdrawal);
        }
    }

    /** Solves the grid at the mean residence time of the problem's RTD. */
    @Override
    public ReactorResult solve(ReactorProblem problem) {
        Layout layout = layOut(problem);
        return layout.network().solve(layout.problem());
    }

    @Override
    public TimeCourse respond(ReactorProblem problem, Start start, List<Double> times) {
        Layout layout = layOut(problem);
        return layout.network().respond(layout.problem(), start, times);
    }

    private Layout layOut(ReactorProblem problem) {
        double tau = problem.rtd().mean();
        if (problem.feeds().size() != 2 || tau == 0) {
            throw new IllegalArgumentException("the grid needs two unmixed feeds and a residence time above 0");
        }
        List<Compartments.Tank> tanks = new ArrayList<>();
        List<Compartments.Flow> flows = new ArrayList<>();
        List<Network.Inlet> inlets = new ArrayList<>();
        double[] through = new double[2 * streams];
        for (int k = 0; k < through.length; k++) {
            through[k] = problem.feeds().get(k / streams).fraction() / streams;
            flows.add(new Compartments.Flow(Compartments.INLET, name(0, k), through[k]));
            inlets.add(new Network.Inlet(k / streams, name(0, k), through[k]));
        }
        for (int stage = 0; through.length > 0; stage++) {
            boolean last = through.length == 1 || Math.pow(1 - withdrawal, stage + 1) < NEGLIGIBLE;
            double[] next = new double[last ? 0 : through.length - 1];
            for (int k = 0; k < through.length; k++) {
                double leaving = last ? through[k] : withdrawal * through[k];
                tanks.add(new Compartments.Tank(name(stage, k), tau * leaving));
                flows.add(new Compartments.Flow(name(stage, k), Compartments.OUTLET, leaving));
                int left = Math.max(0, k - 1);
                int right = Math.min(next.length - 1, k);
                for (int below = left; below <= right; below++) {
                    double rate = (through[k] - leaving) / (right - left + 1);
                    flows.add(new Compartments.Flow(name(stage, k), name(stage + 1, below), rate));
                    next[below] += rate;
                }
            }
            through = next;
        }
        return new Layout(new Network(inlets), problem.withRtd(new Compartments(tanks, flows)));
    }

    private static String name(int stage, int tank) {
        return "stage " + (stage + 1) + " tank " + (tank + 1);
    }
}
