package retort.mixing.micromixing;

import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;

/**
 * The earliest mixing that the RTD allows: fluid mixes as it enters with all that has the same life expectation λ, so
 * −d(W·c)/dλ = E·c₀ + W·r(c), and the outlet is c(0). Source: Zwietering, Chemical Engineering Science 11 (1959) 1.
 */
public record MaximumMixedness() implements MixingModel {
    @Override
    public ReactorResult solve(ReactorProblem problem) {
        Vessel vessel = Vessel.of(problem);
        return Refinement.solveFromBothStarts(vessel, problem.rtd().minimumSegregation(), (accuracy, start) -> {
            double[] feed = vessel.chemistry().feed();
            double[] outlet = new MixedEnvironment(vessel.chemistry(), accuracy, vessel.washout(accuracy), feed)
                    .made(vessel.horizon(accuracy), 0, start);
            for (int i = 0; i < outlet.length; i++) {
                outlet[i] += feed[i];
            }
            return outlet;
        });
    }
}
