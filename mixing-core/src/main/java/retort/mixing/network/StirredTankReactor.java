package retort.mixing.network;

import java.util.ArrayList;
import java.util.List;
import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.SteadyState;
import retort.mixing.rates.RateSystem;
import retort.mixing.rates.StateLayout;
import retort.mixing.steady.Root;
import retort.mixing.steady.SteadyStates;

/**
 * The ideal stirred tank at the RTD's mean residence time τ, fed with the blended feeds: c₀ − c + τ·r(c) = 0. The result
 * lists its steady states. Source: Aris, Elementary Chemical Reactor Analysis, chapter 7.
 */
public record StirredTankReactor() implements MixingModel {
    @Override
    public ReactorResult solve(ReactorProblem problem) {
        RateSystem rates = RateSystem.of(problem);
        StateLayout layout = rates.layout();
        double tau = problem.rtd().mean();
        if (tau == 0) {
            return layout.result(layout.feed(), 0, 0);
        }
        SteadyStates states = SteadyStates.of(new TankBalances(FlowGraph.tank(tau), rates, layout.feed()));
        List<SteadyState> all = new ArrayList<>();
        for (int i = 0; i < states.count(); i++) {
            all.add(new SteadyState(layout.fluid(states.root(i).x()), states.isStable(i)));
        }
        if (all.size() > 1) {
            String key = all.get(0).outlet().conversion().keySet().iterator().next();
            all.sort((a, b) ->
                    Double.compare(a.outlet().conversion(key), b.outlet().conversion(key)));
        }
        Root root = states.root(states.reached());
        double error = layout.relativeError(root.correction()) + rates.depletionError(root.x());
        ReactorResult result = layout.result(root.x(), 0, error).withSteadyStates(all);
        return states.unsettled() == null ? result : result.withWarning("the tank " + states.unsettled());
    }
}
