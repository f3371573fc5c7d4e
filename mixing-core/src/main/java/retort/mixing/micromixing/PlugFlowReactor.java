package retort.mixing.micromixing;

import java.util.List;
import retort.mixing.DynamicModel;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.Start;
import retort.mixing.TimeCourse;
import retort.mixing.network.Network;
import retort.mixing.vessel.BatchEquations;
import retort.mixing.vessel.Refinement;
import retort.mixing.vessel.Vessel;
import retort.rtd.PlugFlow;

/** The ideal tube at the RTD's mean residence time τ: the feeds are blended at the inlet and react as a batch for τ. */
public record PlugFlowReactor() implements DynamicModel {
    @Override
    public ReactorResult solve(ReactorProblem problem) {
        Vessel vessel = Vessel.of(problem);
        double tau = problem.rtd().mean();
        return Refinement.solve(
                vessel, 1, (accuracy, feed) -> BatchEquations.react(vessel.chemistry(), accuracy, feed, tau));
    }

    @Override
    public TimeCourse respond(ReactorProblem problem, Start start, List<Double> times) {
        return new Network().respond(problem.withRtd(new PlugFlow(problem.rtd().mean())), start, times);
    }
}
