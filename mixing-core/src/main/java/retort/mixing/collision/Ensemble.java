package retort.mixing.collision;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import retort.mixing.curve.Curve;
import retort.mixing.vessel.Chemistry;
import retort.mixing.vessel.Vessel;

/**
 * Independent realizations of one vessel, and their statistics. Each has its own generator and its own place in the
 * sums, so the number of threads changes no digit.
 */
public final class Ensemble {
    /** The integrator's error is common to all realizations. It is about this share of its tolerance, or less. */
    private static final double INTEGRATION_ERROR = 0.2;

    /** Another steady state lies this many standard deviations away, and this share of the scale besides. */
    private static final double DISTINCT_DEVIATIONS = 8;

    private static final double DISTINCT_SHARE = 0.01;

    private final Chemistry chemistry;
    private final Curve washout;
    private final double frequency;
    private final Plan plan;
    private final SplittableRandom[] generators;
    private final double[][] outlets;
    private final @Nullable RuntimeException[] failures;
    private final double[] reacted;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicLong collisions = new AtomicLong();

    /** Plans a run that samples this many exits, and draws its generators from the given one. */
    public Ensemble(Vessel vessel, double frequency, long particles, SplittableRandom random) {
        this.frequency = frequency;
        chemistry = vessel.chemistry();
        washout = vessel.washout(vessel.coarsest()).curve();
        plan = Plan.of(particles, chemistry, vessel.rtd());
        reacted = vessel.reacted();
        // One more starts from reacted fluid, if there is a tail in which to forget that.
        generators = new SplittableRandom[plan.realizations() + (plan.halvings() > 0 ? 1 : 0)];
        for (int r = 0; r < generators.length; r++) {
            generators[r] = random.split();
        }
        outlets = new double[generators.length][];
        failures = new RuntimeException[generators.length];
    }

    /** About how many collisions {@link #run} will take. */
    public double plannedCollisions(double meanResidenceTime) {
        return plan.collisions(frequency * meanResidenceTime);
    }

    /** Runs every realization, on this thread and on others up to the given number. */
    public void run(int threads) {
        Thread[] helpers = new Thread[Math.min(threads, generators.length) - 1];
        for (int t = 0; t < helpers.length; t++) {
            helpers[t] = new Thread(this::work, "coalescence-" + t);
            helpers[t].setDaemon(true);
            helpers[t].start();
        }
        work();
        for (Thread helper : helpers) {
            try {
                helper.join();
            } catch (InterruptedException e) {
                next.set(generators.length);
                Thread.currentThread().interrupt();
                throw new CancellationException("the Monte Carlo run was interrupted");
            }
        }
        for (int r = 0; r < plan.realizations(); r++) {
            RuntimeException failure = failures[r];
            if (failure != null) {
                throw failure;
            }
        }
    }

    private void work() {
        Realization realization = new Realization(plan, chemistry, washout, frequency);
        for (int r = next.getAndIncrement(); r < generators.length; r = next.getAndIncrement()) {
            try {
                outlets[r] = realization.run(generators[r], r < plan.realizations() ? new double[0] : reacted);
            } catch (RuntimeException e) {
                // Every earlier realization has been started, so the first failure is the same on any threads.
                failures[r] = e;
                next.set(generators.length);
            }
        }
        collisions.addAndGet(realization.collisions());
    }

    /** How many collisions the run took. */
    public long collisions() {
        return collisions.get();
    }

    /** The mean outlet. */
    public double[] mean() {
        double[] mean = new double[chemistry.size()];
        for (int i = 0; i < mean.length; i++) {
            for (int r = 0; r < plan.realizations(); r++) {
                mean[i] += outlets[r][i];
            }
            mean[i] /= plan.realizations();
        }
        return mean;
    }

    /** The standard error of each component of the mean outlet. */
    public double[] standardError() {
        double[] mean = mean();
        double[] error = new double[mean.length];
        chemistry.errorScale(INTEGRATION_ERROR * plan.tolerance(), mean, error);
        for (int i = 0; i < mean.length; i++) {
            double squares = 0;
            for (int r = 0; r < plan.realizations(); r++) {
                squares += (outlets[r][i] - mean[i]) * (outlets[r][i] - mean[i]);
            }
            error[i] = Math.hypot(error[i], Math.sqrt(squares / (plan.realizations() - 1) / plan.realizations()));
        }
        return error;
    }

    /** Whether some standard error exceeds both the feed and a tenth of the outlet, as when growth outruns washout. */
    public boolean restsOnFewElements() {
        double[] mean = mean();
        double[] error = standardError();
        int species = chemistry.layout().species().size();
        double fed = Arrays.stream(chemistry.feed(), 0, species).sum();
        for (int i = 0; i < species; i++) {
            if (error[i] > Math.max(fed, 0.1 * Math.abs(mean[i]))) {
                return true;
            }
        }
        return false;
    }

    /** The outlet of a start from reacted fluid if it lies far outside the scatter of the others, or else null. */
    public double @Nullable [] otherSteadyState() {
        if (plan.halvings() == 0 || failures[plan.realizations()] != null) {
            return null;
        }
        double[] other = outlets[plan.realizations()];
        double[] mean = mean();
        double[] error = standardError();
        for (int i = 0; i < mean.length; i++) {
            double scatter = error[i] * Math.sqrt(plan.realizations());
            if (Math.abs(other[i] - mean[i]) > DISTINCT_DEVIATIONS * scatter + DISTINCT_SHARE * chemistry.scale(i)) {
                return other;
            }
        }
        return null;
    }
}
