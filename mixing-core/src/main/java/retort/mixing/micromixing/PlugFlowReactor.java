package retort.mixing.micromixing;

import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.vessel.BatchEquations;
import retort.mixing.vessel.Refinement;
import retort.mixing.vessel.Vessel;

/** The ideal tube at the RTD's mean residence time τ: the feeds are blended at the inlet and react as a batch for τ. */
public record PlugFlowReactor() implements MixingModel {
    @Override
    public ReactorResult solve(ReactorProblem problem) {
        Vessel vessel = Vessel.of(problem);
        double tau = problem.rtd().mean();
        return Refinement.solve(
                vessel, 1, (accuracy, feed) -> BatchEquations.react(vessel.chemistry(), accuracy, feed, tau));
    }
}
