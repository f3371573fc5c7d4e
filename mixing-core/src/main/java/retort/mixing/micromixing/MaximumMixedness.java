package retort.mixing.micromixing;

import java.util.List;
import retort.mixing.DynamicModel;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.Start;
import retort.mixing.TimeCourse;
import retort.mixing.environment.MixedEnvironment;
import retort.mixing.report.Findings;
import retort.mixing.vessel.Refinement;
import retort.mixing.vessel.States;
import retort.mixing.vessel.Vessel;

/**
 * The earliest mixing that the RTD allows: fluid mixes as it enters with all that has the same life expectation λ, so
 * −d(W·c)/dλ = E·c₀ + W·r(c), and the outlet is c(0). Source: Zwietering, Chemical Engineering Science 11 (1959) 1.
 */
public record MaximumMixedness() implements DynamicModel {
    @Override
    public ReactorResult solve(ReactorProblem problem) {
        return solve(Vessel.of(problem));
    }

    static Findings solve(Vessel vessel) {
        double segregation = vessel.segregation(ages -> ages.degree(ages.mixed(0, 0)));
        return Refinement.solveFromBothStarts(vessel, segregation, (accuracy, start) -> {
            double[] outlet = vessel.chemistry().feed();
            double[] made = MixedEnvironment.madeBeyond(0, outlet, vessel, accuracy, start);
            return States.add(outlet, 1, made);
        });
    }

    @Override
    public TimeCourse respond(ReactorProblem problem, Start start, List<Double> times) {
        return new Transients(problem, start).mixed(times);
    }
}
