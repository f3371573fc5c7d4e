package retort.cli.scenario.reactor;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.mixing.Feed;
import retort.mixing.ReactorProblem;
import retort.mixing.kinetics.Reaction;

/** Which species of a problem people want to see first. */
final class Roles {
    private Roles() {}

    /** Returns the fed species that some reaction consumes. */
    static List<String> reactants(ReactorProblem problem) {
        List<String> reactants = new ArrayList<>();
        for (String species : problem.species()) {
            boolean consumed = false;
            boolean reversible = false;
            for (Reaction reaction : problem.reactions()) {
                double coefficient = reaction.equation().coefficient(species);
                consumed |= coefficient < 0;
                reversible |= coefficient > 0 && reaction.equation().reversible();
            }
            // What is fed and only formed is a reactant when nothing else is: the reaction then runs backwards.
            if (fed(problem, species) > 0 && (consumed || reversible && reactants.isEmpty())) {
                reactants.add(species);
            }
        }
        return reactants;
    }

    /** Returns the species whose conversion stands for the reactor's: the first reactant that is fed, if any is. */
    static @Nullable String key(ReactorProblem problem) {
        List<String> reactants = reactants(problem);
        return reactants.isEmpty() ? null : reactants.get(0);
    }

    /** Returns a species' flow-weighted concentration in the feeds. */
    static double fed(ReactorProblem problem, String species) {
        double total = 0;
        for (Feed feed : problem.feeds()) {
            total += feed.fraction() * feed.composition().getOrDefault(species, 0.0);
        }
        return total;
    }

    /** Returns the largest concentration in the blended feed. */
    static double largestFed(ReactorProblem problem) {
        double largest = 0;
        for (String species : problem.species()) {
            largest = Math.max(largest, fed(problem, species));
        }
        return largest;
    }
}
