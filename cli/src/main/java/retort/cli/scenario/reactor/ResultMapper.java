package retort.cli.scenario.reactor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import retort.cli.result.Tree;
import retort.mixing.FluidState;
import retort.mixing.ReactorResult;
import retort.mixing.Scatter;
import retort.mixing.SteadyState;
import retort.mixing.TimeCourse;
import retort.mixing.UnitState;

/** Turns one model's result into its part of the result tree. */
final class ResultMapper {
    private ResultMapper() {}

    static Tree tree(ReactorResult result) {
        Tree tree =
                fluid(result.outlet()).add("segregation", result.segregation()).add("error", result.error());
        if (result.standardError().isPresent()) {
            tree.add("standardError", standardError(result.standardError().get(), result.segregation()));
        }
        if (hasStatesToShow(result)) {
            List<Tree> states = new ArrayList<>();
            for (SteadyState state : result.steadyStates()) {
                states.add(fluid(state.outlet()).add("stable", state.stable()));
            }
            tree.add("steadyStates", states);
        }
        if (!result.units().isEmpty()) {
            Tree units = tree.branch("units");
            for (UnitState unit : result.units()) {
                units.add(unit.name(), fluid(unit.outlet()));
            }
        }
        if (result.variance().isPresent()) {
            tree.add("variance", scatter(result.variance().get()));
        }
        return tree;
    }

    /** Adds the outlet over time to a model's tree. */
    static void addDynamics(Tree tree, TimeCourse response) {
        List<Tree> moments = new ArrayList<>();
        for (int k = 0; k < response.times().size(); k++) {
            moments.add(new Tree()
                    .addValue("time", response.times().get(k))
                    .addAll(fluid(response.outlets().get(k))));
        }
        tree.add("dynamics", moments).add("dynamicsError", response.error());
    }

    private static Tree standardError(Scatter errors, double segregation) {
        // J is computed, not sampled.
        return scatter(errors).add("segregation", Double.isNaN(segregation) ? segregation : 0);
    }

    /** One stable state is the result itself, and needs no list. */
    static boolean hasStatesToShow(ReactorResult result) {
        List<SteadyState> states = result.steadyStates();
        return states.size() > 1 || states.size() == 1 && !states.get(0).stable();
    }

    static Tree fluid(FluidState fluid) {
        return tree(fluid.concentrations(), fluid.conversion(), fluid.temperature());
    }

    private static Tree scatter(Scatter scatter) {
        return tree(scatter.concentrations(), scatter.conversion(), scatter.temperature());
    }

    private static Tree tree(Map<String, Double> outlet, Map<String, Double> conversion, OptionalDouble temperature) {
        Tree tree = new Tree().add("outlet", numbers(outlet)).add("conversion", numbers(conversion));
        if (temperature.isPresent()) {
            tree.add("temperature", temperature.getAsDouble());
        }
        return tree;
    }

    static Tree numbers(Map<String, Double> byName) {
        Tree tree = new Tree();
        for (Map.Entry<String, Double> entry : byName.entrySet()) {
            tree.addValue(entry.getKey(), entry.getValue());
        }
        return tree;
    }
}
