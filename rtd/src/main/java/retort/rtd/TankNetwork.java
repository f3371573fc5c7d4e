package retort.rtd;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import retort.rtd.Compartments.Flow;
import retort.rtd.Compartments.Tank;
import retort.rtd.chain.TankChain;
import retort.rtd.numerics.Digits;
import retort.rtd.numerics.Vectors;

/** Checks the tanks and flows of {@link Compartments}, and compiles them to the rates at which a molecule moves. */
final class TankNetwork {
    /** Lets flows be written to seven digits. */
    private static final double BALANCE_TOLERANCE = 1e-6;

    /** For the whole network, where the tanks' own small imbalances add up. */
    private static final double OVERALL_TOLERANCE = 1e-3;

    /** The index of the inlet and the outlet. */
    private static final int OUTSIDE = -1;

    private final List<Tank> tanks;
    private final double[] fromInlet;
    private final double[] toOutlet;
    private final double[] inflow;
    private final double[] outflow;

    /** For each tank, its flow to each tank that it feeds. */
    private final List<Map<Integer, Double>> onward = new ArrayList<>();

    /** The flow from the inlet straight to the outlet. */
    private double direct;

    private TankNetwork(List<Tank> tanks) {
        this.tanks = tanks;
        fromInlet = new double[tanks.size()];
        toOutlet = new double[tanks.size()];
        inflow = new double[tanks.size()];
        outflow = new double[tanks.size()];
        tanks.forEach(tank -> onward.add(new TreeMap<>()));
    }

    static TankChain compile(List<Tank> tanks, List<Flow> flows) {
        Map<String, Integer> index = index(tanks);
        TankNetwork network = new TankNetwork(tanks);
        for (int f = 0; f < flows.size(); f++) {
            Flow flow = flows.get(f);
            check(flow, f, index);
            network.add(index.getOrDefault(flow.from(), OUTSIDE), index.getOrDefault(flow.to(), OUTSIDE), flow.rate());
        }
        network.requireBalance();
        network.requirePaths();
        return network.chain();
    }

    private void add(int from, int to, double rate) {
        if (from == OUTSIDE && to == OUTSIDE) {
            direct += rate;
        } else if (from == OUTSIDE) {
            fromInlet[to] += rate;
            inflow[to] += rate;
        } else if (to == OUTSIDE) {
            toOutlet[from] += rate;
            outflow[from] += rate;
        } else if (from != to && rate > 0) {
            onward.get(from).merge(to, rate, Double::sum);
            outflow[from] += rate;
            inflow[to] += rate;
        }
    }

    private TankChain chain() {
        double fed = Vectors.sum(fromInlet);
        double[] entry = new double[tanks.size()];
        double[] exit = new double[tanks.size()];
        int[][] targets = new int[tanks.size()][];
        double[][] rates = new double[tanks.size()][];
        for (int i = 0; i < tanks.size(); i++) {
            double volume = tanks.get(i).volume();
            entry[i] = fromInlet[i] / fed;
            exit[i] = toOutlet[i] / volume;
            targets[i] = new int[onward.get(i).size()];
            rates[i] = new double[targets[i].length];
            int link = 0;
            for (Map.Entry<Integer, Double> flow : onward.get(i).entrySet()) {
                targets[i][link] = flow.getKey();
                rates[i][link++] = flow.getValue() / volume;
            }
        }
        return new TankChain(direct / (direct + fed), entry, targets, rates, exit);
    }

    private static Map<String, Integer> index(List<Tank> tanks) {
        if (tanks.isEmpty()) {
            throw new InvalidRtdException("tanks", "needs at least one tank");
        }
        Map<String, Integer> index = new HashMap<>();
        for (int i = 0; i < tanks.size(); i++) {
            Tank tank = tanks.get(i);
            if (tank.name().equals(Compartments.INLET) || tank.name().equals(Compartments.OUTLET)) {
                throw fault(tank, i, "needs another name: \"inlet\" and \"outlet\" are the ends of the network");
            }
            if (!(tank.volume() > 0 && Double.isFinite(tank.volume()))) {
                throw fault(tank, i, "must have a finite volume greater than 0, but has " + Digits.of(tank.volume()));
            }
            if (index.put(tank.name(), i) != null) {
                throw fault(tank, i, "is listed twice");
            }
        }
        return index;
    }

    private static void check(Flow flow, int position, Map<String, Integer> tanks) {
        String problem;
        if (flow.from().equals(Compartments.OUTLET) || flow.to().equals(Compartments.INLET)) {
            problem = "runs backwards: nothing leaves \"outlet\" or enters \"inlet\"";
        } else if (!flow.from().equals(Compartments.INLET) && !tanks.containsKey(flow.from())) {
            problem = "starts nowhere: there is no tank \"" + flow.from() + "\"";
        } else if (!flow.to().equals(Compartments.OUTLET) && !tanks.containsKey(flow.to())) {
            problem = "leads nowhere: there is no tank \"" + flow.to() + "\"";
        } else if (!(flow.rate() >= 0 && Double.isFinite(flow.rate()))) {
            problem = "must have a finite rate of 0 or more, but has " + Digits.of(flow.rate());
        } else {
            return;
        }
        throw new InvalidRtdException(
                "flows", position, "the flow from \"" + flow.from() + "\" to \"" + flow.to() + "\" " + problem);
    }

    private void requireBalance() {
        double fed = Vectors.sum(fromInlet);
        if (fed == 0) {
            throw new InvalidRtdException("flows", "no flow leads from \"inlet\" to a tank");
        }
        for (int i = 0; i < tanks.size(); i++) {
            if (Math.abs(inflow[i] - outflow[i]) > BALANCE_TOLERANCE * Math.max(inflow[i], outflow[i])) {
                String flows = "its inflow is " + Digits.of(inflow[i]) + " and its outflow is " + Digits.of(outflow[i]);
                throw fault(tanks.get(i), i, "does not balance: " + flows);
            }
        }
        // A circulation far above the feed can hide a lost feed from every tank's own balance.
        double drained = Vectors.sum(toOutlet);
        if (Math.abs(drained - fed) > OVERALL_TOLERANCE * fed) {
            throw new InvalidRtdException(
                    "flows",
                    "the flows do not balance: the tanks receive " + Digits.of(fed) + " from the inlet, but send "
                            + Digits.of(drained) + " to the outlet");
        }
    }

    private void requirePaths() {
        List<Collection<Integer>> downstream = new ArrayList<>();
        List<Collection<Integer>> upstream = new ArrayList<>();
        for (Map<Integer, Double> flows : onward) {
            downstream.add(flows.keySet());
            upstream.add(new ArrayList<>());
        }
        for (int i = 0; i < tanks.size(); i++) {
            for (int target : downstream.get(i)) {
                upstream.get(target).add(i);
            }
        }
        requireAllReached(fromInlet, downstream, "is not reached by any flow from the inlet");
        requireAllReached(toOutlet, upstream, "has no path to the outlet");
    }

    private void requireAllReached(double[] seeds, List<Collection<Integer>> links, String problem) {
        boolean[] reached = new boolean[seeds.length];
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < seeds.length; i++) {
            if (seeds[i] > 0) {
                open.add(i);
            }
        }
        while (!open.isEmpty()) {
            int tank = open.remove();
            if (!reached[tank]) {
                reached[tank] = true;
                open.addAll(links.get(tank));
            }
        }
        for (int i = 0; i < reached.length; i++) {
            if (!reached[i]) {
                throw fault(tanks.get(i), i, problem);
            }
        }
    }

    private static InvalidRtdException fault(Tank tank, int position, String problem) {
        return new InvalidRtdException("tanks", position, "tank \"" + tank.name() + "\" " + problem);
    }
}
