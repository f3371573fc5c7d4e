package retort.mixing.network;

import java.util.Objects;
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

/**
 * Reactions in tanks with {@link FluctuatingFlows}, which stand in place of the problem's RTD. The feeds are blended. The
 * result is the outlet's mean and variance over time, both weighted by the flow, and has no J. Immutable: each
 * {@code with} method returns a changed copy.
 */
public final class FluctuatingNetwork implements MixingModel {
    /** How many times Monte Carlo reads the outlet, unless {@link #withSamples} says otherwise. */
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

    private final FluctuatingFlows flows;
    private final Method method;
    private final long samples;
    private final long seed;

    /** Makes a model that chooses its method. */
    public FluctuatingNetwork(FluctuatingFlows flows) {
        this(flows, Method.AUTO, DEFAULT_SAMPLES, 1);
    }

    private FluctuatingNetwork(FluctuatingFlows flows, Method method, long samples, long seed) {
        this.flows = Objects.requireNonNull(flows, "flows");
        this.method = Objects.requireNonNull(method, "method");
        this.samples = samples;
        this.seed = seed;
    }

    /** Returns this model with a method. */
    public FluctuatingNetwork withMethod(Method chosen) {
        return new FluctuatingNetwork(flows, chosen, samples, seed);
    }

    /** Returns this model with Monte Carlo reading the outlet so many times. */
    public FluctuatingNetwork withSamples(long count) {
        if (count < 1) {
            throw new IllegalArgumentException("samples must be at least 1, but is " + count);
        }
        return new FluctuatingNetwork(flows, method, count, seed);
    }

    /** Returns this model with a seed for Monte Carlo. The same seed gives the same digits, and the default is 1. */
    public FluctuatingNetwork withSeed(long value) {
        return new FluctuatingNetwork(flows, method, samples, value);
    }

    /** Tells whether {@link Method#MOMENTS} can solve a problem: its rates are first order, and it is not too large. */
    public boolean hasMoments(ReactorProblem problem) {
        return MomentEquations.serve(flows.compiled(), RateSystem.of(problem));
    }

    @Override
    public ReactorResult solve(ReactorProblem problem) {
        SwitchedTanks tanks = flows.compiled();
        RateSystem rates = RateSystem.of(problem);
        StateLayout layout = rates.layout();
        if (method != Method.MONTE_CARLO && MomentEquations.serve(tanks, rates)) {
            OutletStatistics exact = MomentEquations.solve(tanks, rates);
            return layout.result(exact.mean(), Double.NaN, layout.relativeError(exact.error(), exact.mean()))
                    .withVariance(layout.variance(exact.variance()));
        }
        if (method == Method.MOMENTS) {
            throw new IllegalArgumentException("the moment equations need first-order kinetics in a small network");
        }
        OutletStatistics sampled =
                new Simulation(tanks, rates).run(samples, flows.meanRtd().inverseWashout(REMEMBERED), seed);
        return new Findings(layout.fluid(sampled.mean()), Double.NaN, layout.relativeError(sampled.error()), true)
                .withStandardError(layout.standardError(sampled.error()))
                .withVariance(layout.variance(sampled.variance()));
    }
}
