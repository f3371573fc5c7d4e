package retort.mixing.vessel;

import java.util.Arrays;
import retort.mixing.ReactorException;
import retort.mixing.report.Findings;

/**
 * Solves a model at ever finer {@link Accuracy} until two levels agree, and reports their gap as the error.
 *
 * <p>A model with a memory starts its coarsest solution from reacted fluid and the others from feed. So in the usual
 * case two solutions show both that the steps are fine enough and that the start is forgotten.
 */
public final class Refinement {
    /** A model's outlet at one accuracy. */
    public interface Solution {
        /** Returns a new array. A model that mixes starts from the given state, far out in the RTD's tail. */
        double[] outlet(Accuracy accuracy, double[] start);
    }

    /** Two outlets this far apart, and well outside their errors, are different steady states. */
    private static final double DISTINCT = 1e-4;

    private Refinement() {}

    /** Solves a model whose outlet does not depend on how the vessel was started. */
    public static Findings solve(Vessel vessel, double segregation, Solution solution) {
        return solve(vessel, segregation, 0, solution, false);
    }

    /** Solves a model from a vessel full of feed, and warns if one full of reacted fluid ends elsewhere. */
    public static Findings solveFromBothStarts(Vessel vessel, double segregation, Solution solution) {
        return solve(vessel, segregation, 0, solution, true);
    }

    /** The same for a model whose every level has the given error besides. */
    public static Findings solveFromBothStarts(Vessel vessel, double segregation, double bias, Solution solution) {
        return solve(vessel, segregation, bias, solution, true);
    }

    private static Findings solve(
            Vessel vessel, double segregation, double bias, Solution solution, boolean remembers) {
        Chemistry chemistry = vessel.chemistry();
        double[] feed = chemistry.feed();
        if (vessel.rtd().mean() == 0) {
            return chemistry.layout().result(feed, segregation, 0);
        }
        Accuracy accuracy = vessel.coarsest().finer();
        double[] outlet = solution.outlet(accuracy, feed);
        double[] check = attempt(solution, vessel.coarsest(), remembers ? vessel.reacted() : feed);
        double gap = check.length == 0 ? 1 : chemistry.gap(check, outlet);
        double error = gap + unseenError(vessel, accuracy);
        boolean startsAgree = !remembers || gap <= DISTINCT;
        while (!(error <= Math.max(accuracy.tolerance() - bias, bias)) && !accuracy.isFinest()) {
            double[] finer = attempt(solution, accuracy.finer(), feed);
            if (finer.length == 0) {
                break;
            }
            accuracy = accuracy.finer();
            error = chemistry.gap(outlet, finer) + unseenError(vessel, accuracy);
            outlet = finer;
        }
        Findings result = chemistry.layout().result(outlet, segregation, error + bias);
        if (!result.converged() && chemistry.rates().hasRunAway(outlet)) {
            // Growth that outruns the washout has no mean, and the number reached depends only on where the tail is
            // cut.
            return result.withWarning(
                    "the kinetics may blow up: " + chemistry.rates().fastestReaction(outlet)
                            + " has taken the outlet to " + chemistry.layout().describe(outlet));
        }
        if (startsAgree) {
            return result;
        }
        double[] other = attempt(solution, accuracy.isFinest() ? accuracy : accuracy.finer(), vessel.reacted());
        if (other.length == 0 || chemistry.gap(other, outlet) <= Math.max(DISTINCT, 10 * accuracy.tolerance())) {
            return result;
        }
        return result.withWarning(
                result.converged()
                        ? otherSteadyState(chemistry, other)
                        : "the vessel does not forget how it was started, so it may oscillate or be on the verge of"
                                + " ignition or extinction");
    }

    /** The warning that a start from reacted fluid ends at this outlet. */
    public static String otherSteadyState(Chemistry chemistry, double[] outlet) {
        double[] shown = new double[outlet.length];
        Arrays.setAll(shown, i -> Math.max(0, outlet[i]));
        return "there is more than one steady state: this is the one reached from a vessel full of feed, and a start"
                + " from reacted fluid ends at " + chemistry.layout().describe(shown);
    }

    /** What two levels have in common, and the least that their chance agreement could hide. */
    private static double unseenError(Vessel vessel, Accuracy accuracy) {
        return 2 * accuracy.local()
                + vessel.tableError(accuracy)
                + vessel.chemistry().depletionBias();
    }

    /** Returns an empty array if a solution that serves only as evidence cannot be had. */
    private static double[] attempt(Solution solution, Accuracy accuracy, double[] start) {
        try {
            return solution.outlet(accuracy, start);
        } catch (ReactorException | ArithmeticException e) {
            return new double[0];
        }
    }
}
