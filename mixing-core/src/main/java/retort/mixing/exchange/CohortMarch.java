package retort.mixing.exchange;

import java.util.ArrayList;
import java.util.List;
import retort.mixing.vessel.Chemistry;
import retort.mixing.vessel.StiffBatch;
import retort.mixing.vessel.Vessel;
import retort.mixing.vessel.Washout;

/**
 * The exchange with the mean where fronts are too sharp for {@link ExchangeMarch}, as in a flame. The RTD is cut into
 * cohorts, which in turn react as batches and relax towards their mean (Strang's splitting). A front then costs only
 * the cohort that is passing through it, but the error falls no faster than the cohorts' share of the flow.
 */
final class CohortMarch {
    /** The fluid whose residence times lie in one narrow band. */
    private static final class Cohort {
        /** The share of the flow that stays longer. */
        final double older;

        final double[][] states;
        double share;

        Cohort(double older, double share, double[][] states) {
            this.older = older;
            this.share = share;
            this.states = states;
        }
    }

    private final Chemistry chemistry;
    private final Washout washout;
    private final double meanResidenceTime;
    private final double exchangeRate;
    private final double fineness;
    private final StiffBatch batch;
    private final List<Cohort> cohorts = new ArrayList<>();

    /** The share of the flow in all the cohorts. */
    private double joined;

    /** The life expectation down to which the cohorts have reacted. */
    private double reactedTo;

    /** @param fineness the greatest share of the flow in a cohort, and of the mean residence time in a step */
    CohortMarch(Vessel vessel, double exchangeRate, double fineness) {
        this.exchangeRate = exchangeRate;
        this.fineness = fineness;
        chemistry = vessel.chemistry();
        washout = vessel.washout(vessel.coarsest());
        meanResidenceTime = vessel.rtd().mean();
        batch = new StiffBatch(chemistry, 0.1 * fineness * fineness);
    }

    /** Returns the outlet, if the fluid furthest out in the RTD's tail has these states, one for each feed. */
    double[] outlet(double[][] start) {
        double life = washout.curve().end();
        reactedTo = life;
        join(washout.at(Math.nextDown(life)), start);
        while (life > 0) {
            double next = nextLife(life);
            reactDownTo((life + next) / 2);
            exchangeFor((life - next) / 2);
            join(washout.at(next), chemistry.streamStates());
            exchangeFor((life - next) / 2);
            mergeCohorts();
            life = next;
        }
        reactDownTo(0);
        join(1, chemistry.streamStates());
        return mean();
    }

    /** Returns the number of steps that the batches took. */
    long work() {
        return batch.steps();
    }

    /**
     * Bounds the error of each component of the outlet from a front that lies inside a cohort, which is counted as
     * wholly on one side of it. Two solutions may agree by chance on where that is.
     */
    double[] frontError() {
        double[] error = new double[chemistry.size()];
        for (int c = 1; c < cohorts.size(); c++) {
            Cohort old = cohorts.get(c - 1);
            Cohort young = cohorts.get(c);
            double share = Math.min(fineness, Math.min(old.share, young.share));
            for (int stream = 0; stream < old.states.length; stream++) {
                for (int i = 0; i < error.length; i++) {
                    double jump = Math.abs(old.states[stream][i] - young.states[stream][i]);
                    error[i] = Math.max(error[i], 0.5 * share * chemistry.fraction(stream) * jump);
                }
            }
        }
        return error;
    }

    /** The tail is diluted on its way out, so it may be cut more coarsely, by the fourth root of its share. */
    private double coarseness() {
        return Math.min(1, fineness / Math.sqrt(Math.sqrt(joined)));
    }

    private double greatestCohort() {
        return coarseness() * Math.max(joined, Math.pow(fineness, 6));
    }

    /** Steps are shortened until few enough join in them, which closes in on a point mass. */
    private double nextLife(double life) {
        double longest = coarseness() * Math.max(meanResidenceTime, 0.1 * life);
        double step = Math.min(life, longest);
        while (step > fineness * longest && washout.at(life - step) - joined > greatestCohort()) {
            step *= 0.8;
        }
        return life - step;
    }

    /** Adds the cohort that brings the share of the flow up to a total. */
    private void join(double total, double[][] states) {
        if (total > joined) {
            cohorts.add(new Cohort(joined, total - joined, states));
            joined = total;
        }
    }

    private void reactDownTo(double life) {
        double time = reactedTo - life;
        for (Cohort cohort : cohorts) {
            for (double[] state : cohort.states) {
                batch.react(state, 0, time, time);
            }
        }
        reactedTo = life;
    }

    private void exchangeFor(double time) {
        double[] mean = mean();
        double mixed = -Math.expm1(-exchangeRate * time);
        for (Cohort cohort : cohorts) {
            for (double[] state : cohort.states) {
                moveTowards(mean, mixed, state);
            }
        }
    }

    private double[] mean() {
        double[] mean = new double[chemistry.size()];
        double total = 0;
        for (Cohort cohort : cohorts) {
            for (int stream = 0; stream < cohort.states.length; stream++) {
                double share = cohort.share * chemistry.fraction(stream);
                total += share;
                moveTowards(cohort.states[stream], share / total, mean);
            }
        }
        return mean;
    }

    /** Merges neighbours that have grown alike, and those of the tail that have become light beside a new cohort. */
    private void mergeCohorts() {
        double light = 0.5 * greatestCohort();
        for (int c = cohorts.size() - 2; c >= 0; c--) {
            Cohort old = cohorts.get(c);
            Cohort young = cohorts.get(c + 1);
            double both = old.share + young.share;
            if ((both <= light && young.older < 0.25 * joined) || areAlike(old, young)) {
                for (int stream = 0; stream < old.states.length; stream++) {
                    moveTowards(young.states[stream], young.share / both, old.states[stream]);
                }
                old.share = both;
                cohorts.remove(c + 1);
            }
        }
    }

    private boolean areAlike(Cohort old, Cohort young) {
        for (int stream = 0; stream < old.states.length; stream++) {
            for (int i = 0; i < chemistry.size(); i++) {
                if (Math.abs(old.states[stream][i] - young.states[stream][i])
                        > fineness * fineness * chemistry.scale(i)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static void moveTowards(double[] target, double part, double[] state) {
        for (int i = 0; i < state.length; i++) {
            state[i] += part * (target[i] - state[i]);
        }
    }
}
