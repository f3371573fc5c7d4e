package retort.mixing.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import retort.rtd.Compartments;

/** Numbers the tanks of a compartment model so that neighbours are close, and builds graphs on those numbers. */
public final class TankNumbering {
    private final List<Compartments.Tank> tanks;
    private final Map<String, Integer> points = new HashMap<>();

    /** Numbers breadth first from the inlet (Cuthill and McKee 1969), which keeps a slender network's band narrow. */
    public TankNumbering(List<Compartments.Tank> tanks, List<Compartments.Flow> flows) {
        this.tanks = tanks;
        Map<String, List<String>> neighbours = new HashMap<>();
        for (Compartments.Tank tank : tanks) {
            neighbours.put(tank.name(), new ArrayList<>());
        }
        List<String> seeds = new ArrayList<>();
        for (Compartments.Flow flow : flows) {
            List<String> ofSource = neighbours.get(flow.from());
            List<String> ofTarget = neighbours.get(flow.to());
            if (ofSource != null && ofTarget != null) {
                ofSource.add(flow.to());
                ofTarget.add(flow.from());
            } else if (ofTarget != null) {
                seeds.add(flow.to());
            }
        }
        Deque<String> open = new ArrayDeque<>();
        for (String seed : seeds) {
            open.add(seed);
            while (!open.isEmpty()) {
                String name = open.remove();
                if (points.putIfAbsent(name, points.size()) == null) {
                    open.addAll(neighbours.getOrDefault(name, List.of()));
                }
            }
        }
    }

    /** Returns the total flow from the inlet. */
    public static double feedFlow(List<Compartments.Flow> flows) {
        double total = 0;
        for (Compartments.Flow flow : flows) {
            total += flow.from().equals(Compartments.INLET) ? flow.rate() : 0;
        }
        return total;
    }

    /** Returns a tank's number, or {@link FlowGraph#OUTSIDE} for any other name. */
    public int pointOf(String tank) {
        return points.getOrDefault(tank, FlowGraph.OUTSIDE);
    }

    /** Returns the graph of these flows among the tanks, with volumes and flows divided by a feed flow. */
    public FlowGraph graph(List<Compartments.Flow> flows, double feedFlow) {
        double[] volume = new double[tanks.size()];
        for (Compartments.Tank tank : tanks) {
            volume[pointOf(tank.name())] = tank.volume() / feedFlow;
        }
        FlowGraph.Builder builder = new FlowGraph.Builder(volume);
        for (Compartments.Flow flow : flows) {
            builder.flow(pointOf(flow.from()), pointOf(flow.to()), flow.rate() / feedFlow);
        }
        return builder.build();
    }
}
