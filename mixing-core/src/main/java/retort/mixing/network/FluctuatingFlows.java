package retort.mixing.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import retort.mixing.flow.TankNumbering;
import retort.mixing.switching.PatternChain;
import retort.mixing.switching.SwitchedTanks;
import retort.rtd.Compartments;
import retort.rtd.InvalidRtdException;
import retort.rtd.Rtd;

/**
 * Stirred tanks whose flows switch among balanced patterns by a stationary Markov chain: a model of turbulence that is
 * slow beside the residence time. Source: Krambeck, Shinnar and Katz, Industrial and Engineering Chemistry Fundamentals
 * 6 (1967) 276.
 */
public final class FluctuatingFlows {
    /** Lets flows be written to seven digits. */
    private static final double BALANCE_TOLERANCE = 1e-6;

    /** One set of flows, which balances at every tank. It may leave a tank without any flow. */
    public record Pattern(String name, List<Compartments.Flow> flows) {
        /** Copies the flows. */
        public Pattern {
            flows = List.copyOf(flows);
        }
    }

    /** The rate, per unit time, at which one pattern gives way to another. */
    public record Switch(String from, String to, double rate) {}

    private final List<Compartments.Tank> tanks;
    private final List<Pattern> patterns;
    private final PatternChain chain;
    private final Compartments meanFlows;
    private final Compartments meanRtd;

    /**
     * Checks the description.
     *
     * @throws InvalidRtdException whose parameter is "tanks", "patterns" or "switching"
     */
    public FluctuatingFlows(List<Compartments.Tank> tanks, List<Pattern> patterns, List<Switch> switching) {
        this.tanks = List.copyOf(tanks);
        this.patterns = List.copyOf(patterns);
        chain = chain(switching);
        List<Compartments.Flow> averaged = new ArrayList<>();
        for (int s = 0; s < patterns.size(); s++) {
            requireBalance(s);
            for (Compartments.Flow flow : patterns.get(s).flows()) {
                averaged.add(new Compartments.Flow(flow.from(), flow.to(), chain.share(s) * flow.rate()));
            }
        }
        try {
            meanFlows = new Compartments(tanks, averaged);
        } catch (InvalidRtdException e) {
            throw e.parameter().equals("tanks") ? e : new InvalidRtdException("patterns", e.problem());
        }
        meanRtd = joint();
    }

    /**
     * Returns the RTD of all the fluid that passes. A molecule's tank and the pattern are together a Markov chain, so
     * this is the RTD of a steady network with one compartment for each pair of them.
     */
    public Rtd meanRtd() {
        return meanRtd;
    }

    /** Returns the tanks with the flows averaged over time, to which very fast switching comes. */
    public Compartments meanFlows() {
        return meanFlows;
    }

    SwitchedTanks compiled() {
        TankNumbering numbering = new TankNumbering(tanks, meanFlows.flows());
        double meanFeed = TankNumbering.feedFlow(meanFlows.flows());
        return new SwitchedTanks(
                chain,
                patterns.stream()
                        .map(pattern -> numbering.graph(pattern.flows(), meanFeed))
                        .toList(),
                patterns.stream()
                        .mapToDouble(pattern -> TankNumbering.feedFlow(pattern.flows()) / meanFeed)
                        .toArray(),
                numbering.graph(meanFlows.flows(), meanFeed));
    }

    private PatternChain chain(List<Switch> switching) {
        List<String> names = patterns.stream().map(Pattern::name).toList();
        if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
            throw new InvalidRtdException("patterns", "needs at least one pattern, each with its own name");
        }
        double[][] rates = new double[names.size()][names.size()];
        for (int k = 0; k < switching.size(); k++) {
            Switch change = switching.get(k);
            int from = names.indexOf(change.from());
            int to = names.indexOf(change.to());
            if (from < 0 || to < 0) {
                String unknown = from < 0 ? change.from() : change.to();
                throw new InvalidRtdException("switching", k, "there is no pattern \"" + unknown + "\"");
            }
            if (from == to || !(change.rate() >= 0) || Double.isInfinite(change.rate())) {
                throw new InvalidRtdException("switching", k, "must lead to another pattern, at a rate of 0 or more");
            }
            rates[from][to] += change.rate();
        }
        try {
            return new PatternChain(rates);
        } catch (IllegalArgumentException e) {
            throw new InvalidRtdException("switching", String.valueOf(e.getMessage()));
        }
    }

    private void requireBalance(int pattern) {
        Map<String, Double> inflow = new HashMap<>();
        Map<String, Double> outflow = new HashMap<>();
        for (Compartments.Flow flow : patterns.get(pattern).flows()) {
            inflow.merge(flow.to(), flow.rate(), Double::sum);
            outflow.merge(flow.from(), flow.rate(), Double::sum);
        }
        for (Compartments.Tank tank : tanks) {
            double in = inflow.getOrDefault(tank.name(), 0.0);
            double out = outflow.getOrDefault(tank.name(), 0.0);
            if (Math.abs(in - out) > BALANCE_TOLERANCE * Math.max(in, out)) {
                throw new InvalidRtdException(
                        "patterns",
                        pattern,
                        "tank \"" + tank.name() + "\" does not balance: its inflow is " + in + " and its outflow is "
                                + out);
            }
        }
    }

    private Compartments joint() {
        List<Compartments.Tank> pairs = new ArrayList<>();
        List<Compartments.Flow> flows = new ArrayList<>();
        for (int s = 0; s < patterns.size(); s++) {
            for (Compartments.Flow flow : patterns.get(s).flows()) {
                flows.add(new Compartments.Flow(
                        paired(flow.from(), s), paired(flow.to(), s), chain.share(s) * flow.rate()));
            }
            for (Compartments.Tank tank : tanks) {
                double volume = chain.share(s) * tank.volume();
                pairs.add(new Compartments.Tank(paired(tank.name(), s), volume));
                for (int u = 0; u < patterns.size(); u++) {
                    if (chain.rate(s, u) > 0) {
                        flows.add(new Compartments.Flow(
                                paired(tank.name(), s), paired(tank.name(), u), volume * chain.rate(s, u)));
                    }
                }
            }
        }
        return new Compartments(pairs, flows);
    }

    private static String paired(String tank, int pattern) {
        return tank.equals(Compartments.INLET) || tank.equals(Compartments.OUTLET) ? tank : pattern + ":" + tank;
    }
}
