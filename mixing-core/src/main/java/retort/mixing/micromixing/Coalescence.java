package retort.mixing.micromixing;

import java.util.SplittableRandom;
import retort.mixing.MixingModel;
import retort.mixing.ReactorException;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.collision.Ensemble;
import retort.mixing.report.Digits;
import retort.mixing.report.Findings;
import retort.mixing.vessel.Chemistry;
import retort.mixing.vessel.Vessel;
import retort.rtd.Rtd;

/**
 * Coalescence and redispersion, by Monte Carlo. Equal elements react as batches. Each takes part in ω collisions per
 * unit time with a random partner of the same life expectation, and both leave with their mean composition.
 * Sources: Curl, AIChE Journal 9 (1963) 175; Kattan and Adler, AIChE Journal 13 (1967) 580.
 *
 * <p>The result has a {@link ReactorResult#standardError}, and depends on the seed but not on the number of threads. J
 * is not sampled: it is exactly that of {@link ExchangeWithMean} at h = ω/4. Immutable: each {@code with} method
 * returns a changed copy.
 */
public final class Coalescence implements MixingModel {
    /** How many exits are sampled unless the model says otherwise. */
    public static final long DEFAULT_PARTICLES = 100_000;

    /** The most exits that can be sampled. */
    public static final long MAX_PARTICLES = 1_000_000_000;

    /** Some ten minutes of one core. */
    private static final double MAX_COLLISIONS = 4e9;

    /** The same where the elements are stiff, so that each collision costs dozens of implicit steps. */
    private static final double MAX_STIFF_COLLISIONS = 5e7;

    /** Kinetics count as stiff if they are this many times as fast as the collisions and the flushing. */
    private static final double STIFF = 1000;

    /** The first run towards a target, which only shows how many exits the next one needs. */
    private static final long PILOT_PARTICLES = 20_000;

    /** A standard error from 32 realizations is itself uncertain by an eighth. */
    private static final double TARGET_MARGIN = 1.5;

    private final double frequency;
    private final long particles;

    /** Infinite if the number of particles is fixed. */
    private final double targetError;

    private final long seed;
    private final int threads;

    /**
     * Makes a model that samples the default number of exits, with the seed 1, on all cores.
     *
     * @param frequency ω, from 0 for segregation to infinity for maximum mixedness
     */
    public Coalescence(double frequency) {
        this(
                frequency,
                DEFAULT_PARTICLES,
                Double.POSITIVE_INFINITY,
                1,
                Runtime.getRuntime().availableProcessors());
    }

    private Coalescence(double frequency, long particles, double targetError, long seed, int threads) {
        MixingScale.requireNonNegative("frequency", frequency);
        if (particles < 1 || particles > MAX_PARTICLES) {
            throw new IllegalArgumentException(
                    "particles must lie between 1 and " + MAX_PARTICLES + ", but is " + particles);
        }
        if (!(targetError > 0)) {
            throw new IllegalArgumentException("the standard error must be greater than 0, but is " + targetError);
        }
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, but is " + threads);
        }
        this.frequency = frequency;
        this.particles = particles;
        this.targetError = targetError;
        this.seed = seed;
        this.threads = threads;
    }

    /**
     * Returns the model that has this degree of segregation J in this vessel.
     *
     * @throws IllegalArgumentException if no frequency gives it
     */
    public static Coalescence withSegregation(Rtd rtd, double segregation) {
        return new Coalescence(
                4 * ExchangeWithMean.withSegregation(rtd, segregation).exchangeRate());
    }

    /** Returns this model with the number of exits to sample, in place of any target. */
    public Coalescence withParticles(long count) {
        return new Coalescence(frequency, count, Double.POSITIVE_INFINITY, seed, threads);
    }

    /**
     * Returns this model with a target in place of a number of particles. It bounds the standard error of each
     * conversion, and of each outlet concentration relative to the largest feed concentration.
     */
    public Coalescence withStandardError(double target) {
        return new Coalescence(frequency, PILOT_PARTICLES, target, seed, threads);
    }

    /** Returns this model with another seed for its random numbers. */
    public Coalescence withSeed(long value) {
        return new Coalescence(frequency, particles, targetError, value, threads);
    }

    /** Returns this model with the most threads that it may use, which changes no digit of a result. */
    public Coalescence withThreads(int count) {
        return new Coalescence(frequency, particles, targetError, seed, count);
    }

    /** Returns ω, the number of collisions of one element per unit time. */
    public double frequency() {
        return frequency;
    }

    @Override
    public ReactorResult solve(ReactorProblem problem) {
        Vessel vessel = Vessel.of(problem);
        Chemistry chemistry = vessel.chemistry();
        double mean = problem.rtd().mean();
        if (mean == 0 || frequency == Double.POSITIVE_INFINITY) {
            Findings limit = MaximumMixedness.solve(vessel);
            return limit.withStandardError(chemistry.layout().standardError(new double[chemistry.size()]));
        }
        vessel.requireMixable();
        double mostCollisions =
                chemistry.feedPace() > STIFF * (frequency + 1 / mean) ? MAX_STIFF_COLLISIONS : MAX_COLLISIONS;
        SplittableRandom random = new SplittableRandom(seed);
        Ensemble ensemble = new Ensemble(vessel, frequency, particles, random);
        if (ensemble.plannedCollisions(mean) > mostCollisions) {
            throw new ReactorException("this frequency would take " + Digits.brief(ensemble.plannedCollisions(mean))
                    + " collisions, and the limit for these kinetics is " + Digits.brief(mostCollisions)
                    + "; sample fewer particles, or use iem or maximum-mixedness, which it is close to");
        }
        for (double count = particles; ; ) {
            ensemble.run(threads);
            double error = chemistry.layout().relativeError(ensemble.standardError(), ensemble.mean());
            if (error <= targetError) {
                return result(vessel, ensemble, error, true);
            }
            count *= TARGET_MARGIN * (error / targetError) * (error / targetError);
            Ensemble larger = new Ensemble(vessel, frequency, (long) Math.min(count, MAX_PARTICLES), random);
            if (count > MAX_PARTICLES || larger.plannedCollisions(mean) > mostCollisions) {
                return result(vessel, ensemble, error, false)
                        .withWarning("the standard error is " + Digits.brief(error) + "; reaching "
                                + Digits.brief(targetError) + " would take " + Digits.brief(count)
                                + " particles, which is too many");
            }
            ensemble = larger;
        }
    }

    private Findings result(Vessel vessel, Ensemble ensemble, double error, boolean converged) {
        Chemistry chemistry = vessel.chemistry();
        double segregation = frequency > 0
                ? vessel.segregation(ages -> ExchangeWithMean.segregation(ages, frequency / 4))
                : vessel.segregation(ages -> 1);
        double[] outlet = ensemble.mean();
        chemistry.layout().requireAboveAbsoluteZero(outlet);
        boolean settled = !ensemble.restsOnFewElements();
        Findings result = new Findings(chemistry.layout().fluid(outlet), segregation, error, converged && settled)
                .withStandardError(chemistry.layout().standardError(ensemble.standardError()));
        if (!settled) {
            return result.withWarning(chemistry.mayBlowUp(outlet));
        }
        double[] other = ensemble.otherSteadyState();
        return other == null ? result : result.withWarning(chemistry.otherSteadyState(other));
    }

    @Override
    public String toString() {
        return "Coalescence[frequency=" + frequency + ", seed=" + seed + "]";
    }
}
