package retort.mixing.micromixing;

import java.util.List;
import retort.mixing.DynamicModel;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.Start;
import retort.mixing.TimeCourse;
import retort.mixing.vessel.AgeSpread;
import retort.mixing.vessel.Refinement;
import retort.mixing.vessel.Vessel;

/**
 * The latest mixing: every element of fluid reacts as a batch until it leaves, so the outlet is ∫ b(t) dF(t). Unmixed
 * feeds never meet. Source: Danckwerts, Chemical Engineering Science 8 (1958) 93.
 */
public record Segregated() implements DynamicModel {
    @Override
    public ReactorResult solve(ReactorProblem problem) {
        Vessel vessel = Vessel.of(problem);
        double segregation = AgeSpread.isDefinedFor(problem.rtd()) ? 1 : Double.NaN;
        return Refinement.solve(
                vessel, segregation, (accuracy, feed) -> vessel.segregatedUntil(Double.POSITIVE_INFINITY, accuracy));
    }

    @Override
    public TimeCourse respond(ReactorProblem problem, Start start, List<Double> times) {
        return new Transients(problem, start).segregated(times);
    }
}
