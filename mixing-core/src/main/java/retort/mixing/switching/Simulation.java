package retort.mixing.switching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import retort.mixing.ReactorException;
import retort.mixing.flow.FlowGraph;
import retort.mixing.flow.TankBalances;
import retort.mixing.rates.RateSystem;
import retort.mixing.steady.SteadyStates;

/**
 * The outlet under any kinetics, by following random histories of the flows. The histories are independent and each
 * starts in the stationary state, so the scatter among them is an honest standard error, however long the flows or the
 * tanks remember.
 */
public final class Simulation {
    /** Enough for the standard error to be known within about a tenth. */
    public static final int HISTORIES = 40;

    /** More switches than this between two samples would cost time and add nothing. */
    private static final double SWITCHES_A_SAMPLE = 20;

    /** About two minutes of work for a few tanks. */
    private static final double MOST_SWITCHES = 5e7;

    /** The time between samples, as a share of the longer of the tanks' and the flows' memory. */
    private static final double SAMPLE_SPACING = 0.25;

    /** The relative error of the integration, which is all the error there is when the patterns are alike. */
    private static final double INTEGRATION_ERROR = 1e-7;

    private final SwitchedTanks tanks;
    private final RateSystem rates;
    private final List<TankBalances> balances = new ArrayList<>();
    private final double[] start;

    /** The outlet at the mean flows. Sums are taken from it, so that a small variance keeps its digits. */
    private final double[] centre;

    private double[] x = {};
    private int pattern;
    private double untilSwitch;

    public Simulation(SwitchedTanks tanks, RateSystem rates) {
        this.tanks = tanks;
        this.rates = rates;
        for (FlowGraph graph : tanks.graphs()) {
            balances.add(new TankBalances(graph, rates, rates.layout().feed()));
        }
        TankBalances steady =
                new TankBalances(tanks.meanGraph(), rates, rates.layout().feed());
        SteadyStates states = SteadyStates.of(steady);
        start = states.root(states.reached()).x();
        centre = steady.outlet(start);
    }

    /**
     * Samples the outlet at regular times.
     *
     * @param memory the time in which the tanks forget their start
     * @throws ReactorException if the flows switch too often to follow
     */
    public OutletStatistics run(long samples, double memory, long seed) {
        PatternChain chain = tanks.chain();
        double interval = Math.min(
                SAMPLE_SPACING * Math.max(tanks.meanGraph().meanResidenceTime(), chain.longestStay()),
                SWITCHES_A_SAMPLE / chain.switchingRate());
        long each = (samples + HISTORIES - 1) / HISTORIES;
        if (HISTORIES * (memory + each * interval) * chain.switchingRate() > MOST_SWITCHES) {
            throw new ReactorException("the flows switch too often to simulate; take fewer samples, or use"
                    + " compartments with the mean flows, to which such fast switching comes");
        }
        int n = rates.size();
        double[] weights = new double[HISTORIES];
        double[][] sums = new double[HISTORIES][n];
        double[] squares = new double[n];
        SplittableRandom seeds = new SplittableRandom(seed);
        for (int h = 0; h < HISTORIES; h++) {
            SplittableRandom random = seeds.split();
            x = start.clone();
            pattern = chain.first(random);
            untilSwitch = chain.stay(pattern, random);
            advance(memory, random);
            for (long sample = 0; sample < each; sample++) {
                advance(interval, random);
                double flow = tanks.feedFlow()[pattern];
                double[] outlet = balances.get(pattern).outlet(x);
                weights[h] += flow;
                for (int k = 0; k < n; k++) {
                    sums[h][k] += flow * (outlet[k] - centre[k]);
                    squares[k] += flow * (outlet[k] - centre[k]) * (outlet[k] - centre[k]);
                }
            }
        }
        return statistics(weights, sums, squares);
    }

    private void advance(double duration, SplittableRandom random) {
        double left = duration;
        while (untilSwitch < left) {
            balances.get(pattern).advance(x, untilSwitch);
            left -= untilSwitch;
            pattern = tanks.chain().next(pattern, random);
            untilSwitch = tanks.chain().stay(pattern, random);
        }
        balances.get(pattern).advance(x, left);
        untilSwitch -= left;
    }

    /** The mean is a ratio of two sums, so its error comes from each history's residual against that ratio. */
    private OutletStatistics statistics(double[] weights, double[][] sums, double[] squares) {
        double total = Arrays.stream(weights).sum();
        if (total == 0) {
            throw new ReactorException("no sample fell in a time when the vessel was fed; take more samples");
        }
        double[] mean = new double[squares.length];
        double[] variance = new double[squares.length];
        double[] error = new double[squares.length];
        for (int k = 0; k < mean.length; k++) {
            double offset = 0;
            for (double[] sum : sums) {
                offset += sum[k] / total;
            }
            double scatter = 0;
            for (int h = 0; h < HISTORIES; h++) {
                scatter += Math.pow((sums[h][k] - offset * weights[h]) / total, 2);
            }
            mean[k] = centre[k] + offset;
            variance[k] = Math.max(0, squares[k] / total - offset * offset);
            error[k] = Math.hypot(Math.sqrt(scatter * HISTORIES / (HISTORIES - 1)), INTEGRATION_ERROR * mean[k]);
        }
        return new OutletStatistics(mean, variance, error);
    }
}
