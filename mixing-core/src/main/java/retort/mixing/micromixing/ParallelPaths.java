package retort.mixing.micromixing;

import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.environment.MixedEnvironment;
import retort.mixing.vessel.AgeSpread;
import retort.mixing.vessel.BatchEquations;
import retort.mixing.vessel.Refinement;
import retort.mixing.vessel.States;
import retort.mixing.vessel.Vessel;
import retort.rtd.Rtd;

/**
 * Segregation beside maximum mixedness. Fluid whose residence time is at most α* is segregated throughout. The rest
 * passes a maximum-mixedness reactor whose RTD is E(t)/W(α*) beyond α*, and zero before.
 * Source: Weinstein and Adler, Chemical Engineering Science 22 (1967) 65.
 *
 * @param age α*, from 0 for maximum mixedness to infinity for segregation
 */
public record ParallelPaths(double age) implements MixingModel {
    /** A point mass this close to α* is meant to be at it, and is put on the wrong side only by rounding. */
    private static final double SAME_TIME = 1e-13;

    public ParallelPaths {
        MixingScale.requireNonNegative("age", age);
    }

    /**
     * Returns the model that has this degree of segregation J in this vessel.
     *
     * @throws IllegalArgumentException if no age gives it; J jumps where α* passes a point mass
     */
    public static ParallelPaths withSegregation(Rtd rtd, double segregation) {
        return new ParallelPaths(MixingScale.AGE.parameterFor(rtd, segregation, ParallelPaths::segregation));
    }

    @Override
    public ReactorResult solve(ReactorProblem problem) {
        Vessel vessel = Vessel.of(problem);
        double cut = age * (1 + SAME_TIME);
        double segregation = vessel.segregation(ages -> segregation(ages, cut));
        return Refinement.solveFromBothStarts(vessel, segregation, (accuracy, start) -> {
            double[] outlet = vessel.segregatedUntil(cut, accuracy);
            if (cut >= vessel.horizon(accuracy)) {
                return outlet;
            }
            // The fluid that stays longer is counted as b(α*) so far. Nothing joins it in its last α*: it is a batch.
            double share = vessel.washout(accuracy).at(cut);
            double[] mixed = vessel.chemistry().feed();
            States.add(mixed, 1 / share, MixedEnvironment.madeBeyond(cut, mixed, vessel, accuracy, start));
            States.add(outlet, -share, vessel.batch(accuracy).at(cut));
            return States.add(outlet, share, BatchEquations.react(vessel.chemistry(), accuracy, mixed, cut));
        });
    }

    private static double segregation(AgeSpread ages, double age) {
        double share = ages.washout().at(age);
        if (share == 0) {
            return 1;
        }
        double ageOnJoining = ages.rtd().washoutIntegral(age) / ages.rtd().washout(age);
        double young = ages.integral(
                0,
                age,
                0,
                (t, washout, ageSum) ->
                        (washout - share) * ages.deviation(t) + share * ages.deviation(ageOnJoining + t));
        return ages.degree(young + ages.mixed(age, 0));
    }
}
