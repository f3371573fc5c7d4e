package retort.mixing.network;

import java.util.List;
import retort.mixing.DynamicModel;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.Start;
import retort.mixing.TimeCourse;
import retort.mixing.equipment.Assembly;
import retort.mixing.equipment.Tanks;
import retort.mixing.equipment.Unit;
import retort.rtd.PlugFlow;

/**
 * The ideal stirred tank at the RTD's mean residence time τ, fed with the blended feeds: c₀ − c + τ·r(c) = 0. The result
 * lists its steady states. Source: Aris, Elementary Chemical Reactor Analysis, chapter 7.
 */
public record StirredTankReactor() implements DynamicModel {
    @Override
    public ReactorResult solve(ReactorProblem problem) {
        return new Plant(tank(problem), problem).solve(0, false);
    }

    @Override
    public TimeCourse respond(ReactorProblem problem, Start start, List<Double> times) {
        return PlantResponse.of(tank(problem), problem, start, times);
    }

    private static Unit tank(ReactorProblem problem) {
        double tau = problem.rtd().mean();
        return tau > 0 ? new Tanks("the tank", tau) : Assembly.of(new PlugFlow(0));
    }
}
