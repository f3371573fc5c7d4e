package retort.cli.scenario.reactor;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import retort.cli.view.Numbers;
import retort.mixing.Energy;
import retort.mixing.FluidState;
import retort.mixing.ReactorProblem;
import retort.mixing.kinetics.RateLaw;
import retort.mixing.kinetics.Reaction;
import retort.mixing.micromixing.MaximumMixedness;
import retort.mixing.micromixing.Segregated;

/** The one sentence that says how much micromixing matters. */
final class Verdict {
    /** A species under this share of the largest outlet concentration is too minor to lead the sentence. */
    private static final double MINOR = 1e-3;

    /** Two outlets this many times apart matter, however close the conversions are. */
    private static final double TELLING_RATIO = 1.25;

    /** Gaps between two conversions, at which the wording changes. */
    private static final double TINY_GAP = 0.002;

    private static final double SMALL_GAP = 0.02;
    private static final double LARGE_GAP = 0.1;

    private Verdict() {}

    static String of(ReactorProblem problem, List<Solved> solved) {
        String key = Roles.key(problem);
        if (key == null) {
            return "No reaction consumes a fed species, so there is no conversion to compare.";
        }
        FluidState late = null;
        FluidState early = null;
        for (Solved one : solved) {
            late = one.model() instanceof Segregated ? one.result().outlet() : late;
            early = one.model() instanceof MaximumMixedness ? one.result().outlet() : early;
        }
        if (late == null || early == null) {
            return range(key, solved);
        }
        if (isFirstOrder(problem)) {
            return "Micromixing does not matter here, since every rate is first order: the RTD alone fixes the"
                    + " conversion of " + key + " at " + Numbers.percent(late.conversion(key)) + ".";
        }
        return pair(key, late, early)
                + (pairAreBounds(problem)
                        ? ", and every other state of mixing lies between."
                        : "; with these kinetics and feeds, partial mixing need not lie between the two.");
    }

    /**
     * Tells whether segregation and maximum mixedness bound every state of mixing. That is proved for one premixed
     * reaction whose rate is convex or concave in its extent (Chauhan, Bell and Adler, Chem. Eng. Sci. 27 (1972) 585).
     */
    static boolean pairAreBounds(ReactorProblem problem) {
        if (problem.reactions().size() != 1 || problem.feeds().size() != 1 || !isIsothermal(problem)) {
            return false;
        }
        Reaction reaction = problem.reactions().get(0);
        if (!(reaction.rate() instanceof RateLaw.PowerLaw law) || law.kReverse().value() > 0) {
            return false;
        }
        int varying = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (Map.Entry<String, Double> order : orders(reaction, law).entrySet()) {
            double coefficient = reaction.equation().coefficient(order.getKey());
            if (coefficient > 0 && order.getValue() != 0) {
                return false;
            }
            if (coefficient < 0) {
                varying++;
                lowest = Math.min(lowest, order.getValue());
            }
        }
        // A product of falling convex factors is convex. One factor of order 0 to 1 is concave.
        return lowest >= 1 || varying == 1 && lowest >= 0;
    }

    private static String pair(String key, FluidState late, FluidState early) {
        double gap = Math.abs(late.conversion(key) - early.conversion(key));
        String conversions = "the conversion of " + key + " is " + percent(late.conversion(key), gap)
                + " if the fluid stays segregated and " + percent(early.conversion(key), gap) + " at maximum mixedness";
        String sensitive = mostSensitive(late, early);
        if (gap < SMALL_GAP && sensitive != null) {
            return "Micromixing matters for " + sensitive + ": it leaves at "
                    + Numbers.brief(late.concentration(sensitive), 3) + " if the fluid stays segregated and "
                    + Numbers.brief(early.concentration(sensitive), 3) + " at maximum mixedness, though the conversion"
                    + " of " + key + " stays near " + Numbers.percent(late.conversion(key));
        }
        String how = gap < TINY_GAP
                ? "hardly matters"
                : gap < SMALL_GAP ? "matters little" : gap < LARGE_GAP ? "matters" : "matters a great deal";
        return "Micromixing " + how + " here: " + conversions;
    }

    private static @Nullable String mostSensitive(FluidState late, FluidState early) {
        double floor = MINOR * Collections.max(late.concentrations().values());
        String found = null;
        double widest = TELLING_RATIO;
        for (String species : late.concentrations().keySet()) {
            double high = Math.max(late.concentration(species), early.concentration(species));
            double low = Math.min(late.concentration(species), early.concentration(species));
            if (high > widest * Math.max(low, floor)) {
                widest = high / Math.max(low, floor);
                found = species;
            }
        }
        return found;
    }

    private static String range(String key, List<Solved> solved) {
        Solved least = solved.get(0);
        Solved most = least;
        for (Solved one : solved) {
            least = conversion(one, key) < conversion(least, key) ? one : least;
            most = conversion(one, key) > conversion(most, key) ? one : most;
        }
        double gap = conversion(most, key) - conversion(least, key);
        String start = "The conversion of " + key;
        if (gap < 1e-5) {
            return start + " is " + percent(conversion(most, key), 1) + (solved.size() > 1 ? " in every model." : ".");
        }
        return start + " runs from " + percent(conversion(least, key), gap) + " (" + least.name() + ") to "
                + percent(conversion(most, key), gap) + " (" + most.name() + ").";
    }

    private static double conversion(Solved solved, String species) {
        return solved.result().outlet().conversion(species);
    }

    /** Shows enough places to tell apart two numbers that differ by the gap. */
    private static String percent(double fraction, double gap) {
        return Numbers.fixed(100 * fraction, gap < TINY_GAP || fraction > 0.999 || fraction < 0.01 ? 2 : 1) + "%";
    }

    private static boolean isFirstOrder(ReactorProblem problem) {
        for (Reaction reaction : problem.reactions()) {
            if (!(reaction.rate() instanceof RateLaw.PowerLaw law)
                    || !isFirstOrder(orders(reaction, law))
                    || law.kReverse().value() > 0
                            && !isFirstOrder(reaction.equation().products())) {
                return false;
            }
        }
        return isIsothermal(problem);
    }

    private static boolean isFirstOrder(Map<String, Double> orders) {
        return orders.size() == 1 && orders.containsValue(1.0);
    }

    private static boolean isIsothermal(ReactorProblem problem) {
        return problem.energy() instanceof Energy.Isothermal;
    }

    private static Map<String, Double> orders(Reaction reaction, RateLaw.PowerLaw law) {
        Map<String, Double> orders = new HashMap<>(reaction.equation().reactants());
        orders.putAll(law.orders());
        return orders;
    }
}
