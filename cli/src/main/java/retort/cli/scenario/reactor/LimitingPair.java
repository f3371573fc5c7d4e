package retort.cli.scenario.reactor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.cli.view.Numbers;
import retort.cli.view.Presentation;
import retort.mixing.MixingModel;
import retort.mixing.ReactorException;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.micromixing.Coalescence;
import retort.mixing.micromixing.Consecutive;
import retort.mixing.micromixing.ExchangeWithMean;
import retort.mixing.micromixing.MaximumMixedness;
import retort.mixing.micromixing.ParallelPaths;
import retort.mixing.micromixing.Segregated;
import retort.mixing.micromixing.TwoEnvironment;

/** The results at segregation and at maximum mixedness, which partial mixing need not lie between. */
record LimitingPair(ReactorProblem problem, ReactorResult late, ReactorResult early) {
    /** A gap must be this many times the errors behind it. For a Monte Carlo result, chance gives that once in 3,000. */
    private static final double SIGNIFICANT = 4;

    static boolean isPartial(MixingModel model) {
        return model instanceof Consecutive
                || model instanceof ParallelPaths
                || model instanceof TwoEnvironment
                || model instanceof ExchangeWithMean
                || model instanceof Coalescence;
    }

    /** Returns the pair, solved now if the scenario lacks it, or null if there is nothing to compare or no pair. */
    static @Nullable LimitingPair of(ReactorProblem problem, List<Solved> solved) {
        boolean needed = false;
        ReactorResult late = null;
        ReactorResult early = null;
        for (Solved one : solved) {
            needed |= isPartial(one.model());
            late = one.model() instanceof Segregated ? one.result() : late;
            early = one.model() instanceof MaximumMixedness ? one.result() : early;
        }
        if (!needed) {
            return null;
        }
        try {
            return new LimitingPair(
                    problem,
                    late == null ? new Segregated().solve(problem) : late,
                    early == null ? new MaximumMixedness().solve(problem) : early);
        } catch (ReactorException | ArithmeticException e) {
            return null;
        }
    }

    /** Returns the first species whose outlet lies outside the pair's by more than the errors, or null. */
    @Nullable
    String outside(ReactorResult result) {
        double largestFeed = Roles.largestFed(problem);
        double errors = SIGNIFICANT * (result.error() + Math.max(late.error(), early.error()));
        for (String species : result.outlet().concentrations().keySet()) {
            double fed = Roles.fed(problem, species);
            double value = result.outlet().concentration(species);
            double first = late.outlet().concentration(species);
            double second = early.outlet().concentration(species);
            double excess = Math.max(value - Math.max(first, second), Math.min(first, second) - value);
            if (excess > errors * (fed > 0 ? Math.max(fed, value) : largestFeed)) {
                return species;
            }
        }
        return null;
    }

    /** Adds a sentence for each model that lies outside the pair. */
    void addTo(Presentation presentation, List<Solved> solved) {
        for (Solved one : solved) {
            String species = isPartial(one.model()) ? outside(one.result()) : null;
            if (species != null) {
                presentation.note(one.name() + " lies outside the segregated and maximum-mixedness pair: " + species
                        + " leaves at " + at(one.result(), species) + ", against " + at(late, species) + " and "
                        + at(early, species) + ".");
            }
        }
    }

    private static String at(ReactorResult result, String species) {
        return Numbers.brief(result.outlet().concentration(species), 5);
    }
}
