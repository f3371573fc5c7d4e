package retort.mixing.exchange;

import retort.mixing.vessel.Accuracy;
import retort.mixing.vessel.Chemistry;
import retort.mixing.vessel.Vessel;
import retort.mixing.vessel.Washout;

/** Follows the fluid from the horizon down to the outlet, choosing the steps and the elements as it goes. */
final class ExchangeMarch {
    /** The step's estimate is one order below its result, and so overstates the error by about this much. */
    private static final double STEP_SLACK = 4;

    /** The mean converges twice as fast as an element's roughness falls, where the profile is smooth. */
    private static final double ROUGHNESS_SLACK = 60;

    /** The relative error allowed in the far tail. */
    private static final double ROUGHEST = 3e-5;

    /** By this factor for each level the accuracy is eased, which leaves the levels 7 times apart and not 20. */
    private static final double EASING = 3;

    /** Relative to their place, a shorter step or element would be mostly rounding. */
    private static final double SHORTEST = 1e-13;

    /** In mean residence times, the least width of the first element before any is halved. */
    private static final double YOUNGEST_AT_FIRST = 1e-3;

    /** Thousands of cohorts may be joined, and their errors have one sign. */
    private static final double JOINING_SHARE = 0.01;

    /** A step that leaves an element this rough is taken again with the element halved. */
    private static final double TOO_ROUGH = 16;

    /** In nodes solved for, about half a second. Each such stint must get the march further by {@link #LEAST_GAIN}. */
    private static final long STINT = 3_000_000;

    /** Relative to the mean residence time, or to what is left of the march. A march that gains less would take hours. */
    private static final double LEAST_GAIN = 1e-3;

    private final Chemistry chemistry;
    private final Accuracy accuracy;
    private final Arrivals arrivals;
    private final Population population;
    private final StageSystem system;
    private final ExchangeStep stepper;
    private final Remeshing remeshing;
    private final double easing;
    private final double roughnessSlack;
    private final double[] scale;
    private final double meanResidenceTime;
    private double life;
    private double step;
    private long endOfStint = STINT;
    private double lifeBeforeStint;

    /** Prepares the march through a vessel whose fluid beyond the horizon has the state {@code start}. */
    ExchangeMarch(Vessel vessel, Accuracy accuracy, Washout washout, double exchangeRate, double[] start) {
        this.accuracy = accuracy;
        chemistry = vessel.chemistry();
        life = vessel.horizon(accuracy);
        arrivals = new Arrivals(washout.curve(), life);
        double mean = vessel.rtd().mean();
        meanResidenceTime = mean;
        lifeBeforeStint = life;
        step = Math.max(SHORTEST * life, 1 / (1 / mean + exchangeRate + chemistry.feedPace()));
        population = new Population(chemistry, arrivals, start, Math.max(step, YOUNGEST_AT_FIRST * mean), mean);
        system = new StageSystem(population, chemistry, exchangeRate);
        stepper = new ExchangeStep(population, chemistry, system);
        remeshing = new Remeshing(population, chemistry, SHORTEST * mean);
        // Where refinement is needed at all it is dear, so its levels lie closer together than those of other models.
        easing = accuracy.level() == 0 && !chemistry.canRunOut() ? 1 : Math.pow(EASING, accuracy.level() - 1);
        // The profile has a corner where a reactant runs out.
        roughnessSlack = chemistry.canRunOut() ? ROUGHNESS_SLACK / 8 : ROUGHNESS_SLACK;
        scale = new double[chemistry.size()];
    }

    /** Returns the outlet, or throws {@link StalledException}, as it does rather than take more work than is allowed. */
    double[] outlet(double mostWork) {
        for (Arrivals.Stop stop : arrivals.stops()) {
            descendTo(stop.life(), mostWork);
            if (stop.mass() > 0) {
                population.addCohort(stop.mass());
            }
        }
        population.weigh(0);
        return system.updateMean().clone();
    }

    /** Returns the work so far, in nodes solved for. */
    long work() {
        return stepper.work();
    }

    private void descendTo(double stop, double mostWork) {
        while (life > stop) {
            population.weigh(life);
            if (!(population.share() > 0)) {
                life = stop;
                return;
            }
            if (work() > mostWork || life - step == life || hasLostHeadway()) {
                throw new StalledException();
            }
            chemistry.errorScale(1, system.updateMean(), scale);
            attempt(life - stop <= 1.05 * step ? stop : life - step, allowedIn(population.share()));
        }
    }

    /** The elements multiply at a front that they cannot resolve, so it would take minutes for the step to vanish. */
    private boolean hasLostHeadway() {
        if (work() < endOfStint) {
            return false;
        }
        double gain = lifeBeforeStint - life;
        lifeBeforeStint = life;
        endOfStint = work() + STINT;
        return gain < LEAST_GAIN * Math.min(life, meanResidenceTime);
    }

    /** Steps are dear here, so the start-up far out in the tail is followed only roughly, at any level. */
    private double allowedIn(double share) {
        return Math.max(
                easing * accuracy.allowedIn(share),
                Math.min(easing * accuracy.local() * Math.sqrt(share), ROUGHEST * share));
    }

    private void attempt(double to, double allowed) {
        boolean flowing = life > arrivals.delay();
        double tried = life - to;
        double error = stepper.attempt(life, to, flowing, STEP_SLACK * allowed, scale);
        double growth =
                error < Double.POSITIVE_INFINITY ? 0.85 * Math.pow(error, -1.0 / ExchangeStep.ERROR_ORDER) : 0.3;
        if (!(error <= 1)) {
            stepper.undo();
            step = tried * Math.max(0.1, growth);
            return;
        }
        stepper.finishExhausted(tried);
        if (remeshing.assess(flowing, roughnessSlack * allowed, scale) > TOO_ROUGH) {
            stepper.undo();
        } else {
            life = to;
            double proposed = tried * Math.min(5, growth);
            step = tried < step && growth >= 1 ? Math.max(step, proposed) : proposed;
            remeshing.joinSmoothElements();
            remeshing.joinCohorts(JOINING_SHARE * allowed, scale);
        }
        remeshing.halveRoughElements();
    }
}
