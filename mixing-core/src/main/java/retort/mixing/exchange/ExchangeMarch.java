package retort.mixing.exchange;

import retort.mixing.ReactorException;
import retort.mixing.vessel.Accuracy;
import retort.mixing.vessel.Chemistry;
import retort.mixing.vessel.Vessel;

/** Follows the fluid from the horizon down to the outlet, choosing the steps and the elements as it goes. */
public final class ExchangeMarch {
    /** The step's estimate is one order below its result, and so overstates the error by about this much. */
    private static final double STEP_SLACK = 4;

    /** The mean converges twice as fast as an element's roughness falls, where the profile is smooth. */
    private static final double ROUGHNESS_SLACK = 60;

    /** The relative error allowed in the far tail. */
    private static final double ROUGHEST = 3e-5;

    private static final double EASING = 3;

    /** Thousands of cohorts may be joined, and their errors have one sign. */
    private static final double JOINING_SHARE = 0.01;

    /** A step that leaves an element this rough is taken again with the element halved. */
    private static final double TOO_ROUGH = 16;

    /** A blow-up shows as fed species that have multiplied this much, in steps this small beside the life expectation. */
    private static final double RUNAWAY_GROWTH = 300;

    private static final double RUNAWAY_STEP = 1e-7;

    /** In nodes solved for: some tens of seconds. */
    private static final long MOST_WORK = 200_000_000;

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
    private double life;
    private double step;

    private ExchangeMarch(Vessel vessel, Accuracy accuracy, double exchangeRate, double[] start) {
        this.accuracy = accuracy;
        chemistry = vessel.chemistry();
        life = vessel.horizon(accuracy);
        arrivals = new Arrivals(vessel.washout(accuracy).curve(), life);
        double mean = vessel.rtd().mean();
        step = 1 / (1 / mean + exchangeRate + chemistry.pace(chemistry.feed()));
        population = new Population(chemistry, arrivals, start, Math.max(step, 1e-3 * mean), mean);
        system = new StageSystem(population, chemistry, exchangeRate);
        stepper = new ExchangeStep(population, chemistry, system);
        remeshing = new Remeshing(population, chemistry, 1e-13 * mean);
        // Where refinement is needed at all it is dear, so its levels lie closer together than those of other models.
        easing = accuracy.level() == 0 && !chemistry.canRunOut() ? 1 : Math.pow(EASING, accuracy.level() - 1);
        // The profile has a corner where a reactant runs out.
        roughnessSlack = chemistry.canRunOut() ? ROUGHNESS_SLACK / 8 : ROUGHNESS_SLACK;
        scale = new double[chemistry.size()];
    }

    /**
     * Returns the outlet of a vessel whose fluid beyond the horizon has the state {@code start}.
     *
     * @throws ReactorException if the kinetics cannot be followed, or only with too much work
     */
    public static double[] outlet(Vessel vessel, Accuracy accuracy, double exchangeRate, double[] start) {
        return new ExchangeMarch(vessel, accuracy, exchangeRate, start).march();
    }

    /** The error from spreading point masses that are too many to follow, which every accuracy shares. */
    public static double spreadingError(Vessel vessel, double exchangeRate) {
        Accuracy accuracy = vessel.coarsest().finer();
        double pace = exchangeRate + vessel.chemistry().pace(vessel.chemistry().feed());
        double spreading = new Arrivals(vessel.washout(accuracy).curve(), vessel.horizon(accuracy)).spreading();
        // The second-order term of a shift in time, in the share of the fluid that is young enough to feel it.
        return spreading == 0
                ? 0
                : spreading * pace * Math.min(pace, 1 / vessel.rtd().mean()) / 12;
    }

    private double[] march() {
        for (Arrivals.Stop stop : arrivals.stops()) {
            descendTo(stop.life());
            if (stop.mass() > 0) {
                population.addCohort(stop.mass());
            }
        }
        population.weigh(0);
        return system.updateMean().clone();
    }

    private void descendTo(double stop) {
        while (life > stop) {
            population.weigh(life);
            if (!(population.share() > 0)) {
                life = stop;
                return;
            }
            double[] mean = system.updateMean();
            if (stepper.work() > MOST_WORK) {
                throw new ReactorException(
                        "the exchange with the mean takes too much work to follow to this tolerance, at "
                                + chemistry.layout().describe(mean) + ", where the fastest reaction is "
                                + chemistry.rates().fastestReaction(mean)
                                + "; a looser tolerance, or the model coalescence, may serve");
            }
            if (life - step == life || isBlowingUp(mean)) {
                throw chemistry.rates().failure(mean);
            }
            chemistry.errorScale(1, mean, scale);
            attempt(life - stop <= 1.05 * step ? stop : life - step, allowedIn(population.share()));
        }
    }

    /** The elements multiply on the way to a singularity, so it would take minutes for the step to vanish. */
    private boolean isBlowingUp(double[] mean) {
        if (step > RUNAWAY_STEP * life) {
            return false;
        }
        double[] feed = chemistry.feed();
        double fed = 0;
        double present = 0;
        for (int i = 0; i < chemistry.layout().species().size(); i++) {
            fed += feed[i];
            present += feed[i] > 0 ? mean[i] : 0;
        }
        return present > RUNAWAY_GROWTH * fed;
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
