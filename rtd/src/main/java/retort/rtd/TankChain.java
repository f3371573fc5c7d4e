package retort.rtd;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import retort.rtd.Compartments.Flow;
import retort.rtd.Compartments.Tank;

/** A network of tanks, checked and compiled to the rates at which a molecule moves between them. */
final class TankChain {
    /** Lets flows be written to seven digits. */
    private static final double BALANCE_TOLERANCE = 1e-6;

    /** The index of the inlet and the outlet. */
    private static final int OUTSIDE = -1;

    /** The share of the feed that goes straight to the outlet. */
    final double bypass;

    /** The shares of the rest that enter each tank. */
    final double[] entry;

    /** For each tank, the tanks that it feeds. */
    final int[][] targets;

    /** The flow to each of those, over the volume. */
    final double[][] rates;

    /** The flow to the outlet, over the volume. */
    final double[] exit;

    TankChain(List<Tank> tanks, List<Flow> flows) {
        Map<String, Integer> index = index(tanks);
        int size = tanks.size();
        entry = new double[size];
        exit = new double[size];
        double[] inflow = new double[size];
        double[] outflow = new double[size];
        List<Map<Integer, Double>> onward = new ArrayList<>();
        tanks.forEach(tank -> onward.add(new TreeMap<>()));
        double direct = 0;
        double fed = 0;
        for (int f = 0; f < flows.size(); f++) {
            Flow flow = flows.get(f);
            check(flow, f, index);
            int from = index.getOrDefault(flow.from(), OUTSIDE);
            int to = index.getOrDefault(flow.to(), OUTSIDE);
            if (from == OUTSIDE && to == OUTSIDE) {
                direct += flow.rate();
            } else if (from == OUTSIDE) {
                entry[to] += flow.rate();
                inflow[to] += flow.rate();
                fed += flow.rate();
            } else if (to == OUTSIDE) {
                exit[from] += flow.rate() / tanks.get(from).volume();
                outflow[from] += flow.rate();
            } else if (from != to && flow.rate() > 0) {
                onward.get(from).merge(to, flow.rate() / tanks.get(from).volume(), Double::sum);
                outflow[from] += flow.rate();
                inflow[to] += flow.rate();
            }
        }
        if (fed == 0) {
            throw new InvalidRtdException("flows", "no flow leads from \"inlet\" to a tank");
        }
        bypass = direct / (direct + fed);
        targets = new int[size][];
        rates = new double[size][];
        double drained = 0;
        for (int i = 0; i < size; i++) {
            requireBalance(tanks.get(i), i, inflow[i], outflow[i]);
            entry[i] /= fed;
            drained += exit[i] * tanks.get(i).volume();
            targets[i] =
                    onward.get(i).keySet().stream().mapToInt(Integer::intValue).toArray();
            rates[i] = Landmarks.toArray(onward.get(i).values());
        }
        // A circulation far above the feed can hide a lost feed from every tank's own balance.
        if (Math.abs(drained - fed) > 1e-3 * fed) {
            throw new InvalidRtdException(
                    "flows",
                    "the flows do not balance: the tanks receive " + Require.text(fed) + " from the inlet, but send "
                            + Require.text(drained) + " to the outlet");
        }
        requirePaths(tanks);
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
                throw fault(
                        tank, i, "must have a finite volume greater than 0, but has " + Require.text(tank.volume()));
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
            problem = "must have a finite rate of 0 or more, but has " + Require.text(flow.rate());
        } else {
            return;
        }
        throw new InvalidRtdException(
                "flows", position, "the flow from \"" + flow.from() + "\" to \"" + flow.to() + "\" " + problem);
    }

    private static void requireBalance(Tank tank, int position, double inflow, double outflow) {
        if (Math.abs(inflow - outflow) > BALANCE_TOLERANCE * Math.max(inflow, outflow)) {
            throw fault(
                    tank,
                    position,
                    "does not balance: its inflow is " + Require.text(inflow) + " and its outflow is "
                            + Require.text(outflow));
        }
    }

    private void requirePaths(List<Tank> tanks) {
        List<List<Integer>> downstream = new ArrayList<>();
        List<List<Integer>> upstream = new ArrayList<>();
        for (int i = 0; i < size(); i++) {
            downstream.add(new ArrayList<>());
            upstream.add(new ArrayList<>());
        }
        for (int i = 0; i < size(); i++) {
            for (int target : targets[i]) {
                downstream.get(i).add(target);
                upstream.get(target).add(i);
            }
        }
        requireAllReached(tanks, entry, downstream, "is not reached by any flow from the inlet");
        requireAllReached(tanks, exit, upstream, "has no path to the outlet");
    }

    private static void requireAllReached(List<Tank> tanks, double[] seeds, List<List<Integer>> links, String problem) {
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

    int size() {
        return entry.length;
    }

    /** The rate at which a molecule leaves the tank, for anywhere. */
    double leavingRate(int tank) {
        return exit[tank] + sum(rates[tank]);
    }

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
