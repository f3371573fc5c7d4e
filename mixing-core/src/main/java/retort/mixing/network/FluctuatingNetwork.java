package retort.mixing.network;

import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.rates.RateSystem;
import retort.mixing.rates.StateLayout;
import retort.mixing.report.Findings;
import retort.mixing.switching.MomentEquations;
import retort.mixing.switching.OutletStatistics;
import retort.mixing.switching.Simulation;
import retort.mixing.switching.SwitchedTanks;
import retort.mixing.vessel.Chemistry;
import retort.mixing.vessel.Vessel;

/**
 * Reactions in tanks with {@link FluctuatingFlows}, which stand in place of the problem's RTD. The feeds are blended. The
 * result is the outlet's mean and variance over time, both weighted by the flow, and has no J.
 *
 * @param samples how many times Monte Carlo reads the outlet
 * @param seed the same seed gives the same digits
 */
public record FluctuatingNetwork(FluctuatingFlows flows, Method method, long samples, long seed)
        implements MixingModel {
    public static final long DEFAULT_SAMPLES = 100_000;

    /** The share of the flow that may still remember how a history began. */
    private static final double REMEMBERED = 1e-6;

    /** How the statistics are found. */
    public enum Method {
        /** The moment equations where they serve, and otherwise Monte Carlo. */
        AUTO,
        /** Exact, for first-order kinetics. */
        MOMENTS,
        /** For any kinetics, with a standard error. */
        MONTE_CARLO
    }

    public FluctuatingNetwork {
        if (samples < 1) {
            throw new IllegalArgumentException("samples must be at least 1, but is " + samples);
        }
    }

    /** A model that chooses its method. */
    public FluctuatingNetwork(FluctuatingFlows flows) {
        this(flows, Method.AUTO, DEFAULT_SAMPLES, 1);
    }

    /** Tells whether {@link Method#MOMENTS} can solve a problem: its rates are first order, and it is not too large. */
    public boolean hasMoments(ReactorProblem problem) {
        return MomentEquations.serve(flows.compiled(), RateSystem.of(problem));
    }

    @Override
    public ReactorResult solve(ReactorProblem problem) {
        SwitchedTanks tanks = flows.compiled();
        Chemistry chemistry = Vessel.of(problem).chemistry();
        StateLayout layout = chemistry.layout();
        if (method != Method.MONTE_CARLO && MomentEquations.serve(tanks, chemistry.rates())) {
            OutletStatistics exact = MomentEquations.solve(tanks, chemistry.rates());
            return layout.result(exact.mean(), Double.NaN, layout.relativeError(exact.error(), exact.mean()))
                    .withVariance(layout.variance(exact.variance()));
        }
        if (method == Method.MOMENTS) {
            throw new IllegalArgumentException("the moment equations need first-order kinetics in a small network");
        }
        OutletStatistics sampled = new Simulation(tanks, chemistry.rates())
                .run(samples, flows.meanRtd().inverseWashout(REMEMBERED), seed);
        return new Findings(layout.fluid(sampled.mean()), Double.NaN, layout.relativeError(sampled.error()), true)
                .withStandardError(layout.standardError(sampled.error()))
                .withVariance(layout.variance(sampled.variance()));
    }
}
