package retort.mixing.micromixing;

import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.environment.MixedEnvironment;
import retort.mixing.vessel.AgeSpread;
import retort.mixing.vessel.Refinement;
import retort.mixing.vessel.States;
import retort.mixing.vessel.Vessel;
import retort.rtd.Rtd;

/**
 * Segregation first, then maximum mixedness. Fluid is segregated until the age α*, and what leaves by then leaves as
 * b(t). The rest enters a maximum-mixedness reactor with the feed b(α*) and the RTD E(α* + λ)/W(α*).
 * Source: Weinstein and Adler, Chemical Engineering Science 22 (1967) 65.
 *
 * @param age α*, from 0 for maximum mixedness to infinity for segregation
 */
public record Consecutive(double age) implements MixingModel {
    public Consecutive {
        MixingScale.requireNonNegative("age", age);
    }

    /**
     * Returns the model that has this degree of segregation J in this vessel.
     *
     * @throws IllegalArgumentException if no age gives it
     */
    public static Consecutive withSegregation(Rtd rtd, double segregation) {
        return new Consecutive(MixingScale.AGE.parameterFor(rtd, segregation, Consecutive::segregation));
    }

    @Override
    public ReactorResult solve(ReactorProblem problem) {
        Vessel vessel = Vessel.of(problem);
        double segregation = vessel.segregation(ages -> segregation(ages, age));
        return Refinement.solveFromBothStarts(vessel, segregation, (accuracy, start) -> {
            double[] outlet = vessel.segregatedUntil(age, accuracy);
            if (age >= vessel.horizon(accuracy)) {
                return outlet;
            }
            double[] handedOver = vessel.batch(accuracy).at(age);
            return States.add(outlet, 1, MixedEnvironment.madeBeyond(age, handedOver, vessel, accuracy, start));
        });
    }

    private static double segregation(AgeSpread ages, double age) {
        return ages.degree(ages.segregated(age, 0) + ages.mixed(age, age));
    }
}
