package retort.mixing.vessel;

import org.jspecify.annotations.Nullable;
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

    private final Vessel vessel;
    private final Chemistry chemistry;
    private final Solution solution;

    /** That of the finest solution so far. */
    private Accuracy accuracy;

    private double[] outlet;

    private Refinement(Vessel vessel, Solution solution) {
        this.vessel = vessel;
        this.solution = solution;
        chemistry = vessel.chemistry();
        accuracy = vessel.coarsest().finer();
        outlet = solution.outlet(accuracy, chemistry.feed());
    }

    /** Solves a model whose outlet does not depend on how the vessel was started. */
    public static Findings solve(Vessel vessel, double segregation, Solution solution) {
        if (vessel.rtd().mean() == 0) {
            return unreacted(vessel, segregation);
        }
        Refinement ladder = new Refinement(vessel, solution);
        return ladder.refine(ladder.gapToCoarsest(vessel.chemistry().feed()), segregation, 0);
    }

    /** Solves a model from a vessel full of feed, and warns if one full of reacted fluid ends elsewhere. */
    public static Findings solveFromBothStarts(Vessel vessel, double segregation, Solution solution) {
        return solveFromBothStarts(vessel, segregation, 0, solution);
    }

    /** The same for a model whose every level has the given error besides. */
    public static Findings solveFromBothStarts(Vessel vessel, double segregation, double bias, Solution solution) {
        if (vessel.rtd().mean() == 0) {
            return unreacted(vessel, segregation);
        }
        vessel.requireMixable();
        Refinement ladder = new Refinement(vessel, solution);
        double gap = ladder.gapToCoarsest(vessel.reacted());
        Findings result = ladder.refine(gap, segregation, bias);
        return gap <= DISTINCT || ladder.hasRunAway(result) ? result : ladder.withOtherStart(result);
    }

    private static Findings unreacted(Vessel vessel, double segregation) {
        return vessel.chemistry().layout().result(vessel.chemistry().feed(), segregation, 0);
    }

    private double gapToCoarsest(double[] start) {
        double[] check = attempt(vessel.coarsest(), start);
        return check == null ? 1 : chemistry.gap(check, outlet);
    }

    private Findings refine(double firstGap, double segregation, double bias) {
        double error = firstGap + unseenError();
        while (!(error <= Math.max(accuracy.tolerance() - bias, bias)) && !accuracy.isFinest()) {
            double[] finer = attempt(accuracy.finer(), chemistry.feed());
            if (finer == null) {
                break;
            }
            accuracy = accuracy.finer();
            error = chemistry.gap(outlet, finer) + unseenError();
            outlet = finer;
        }
        Findings result = chemistry.layout().result(outlet, segregation, error + bias);
        return hasRunAway(result) ? result.withWarning(chemistry.mayBlowUp(outlet)) : result;
    }

    private boolean hasRunAway(Findings result) {
        return !result.converged() && chemistry.rates().hasRunAway(outlet);
    }

    /** Starts from reacted fluid again, with a longer tail, and warns if that still ends elsewhere. */
    private Findings withOtherStart(Findings result) {
        double[] other = attempt(accuracy.isFinest() ? accuracy : accuracy.finer(), vessel.reacted());
        if (other == null || chemistry.gap(other, outlet) <= Math.max(DISTINCT, 10 * accuracy.tolerance())) {
            return result;
        }
        return result.withWarning(
                result.converged()
                        ? chemistry.otherSteadyState(other)
                        : "the vessel does not forget how it was started, so it may oscillate or be on the verge of"
                                + " ignition or extinction");
    }

    /** What two levels have in common, and the least that their chance agreement could hide. */
    private double unseenError() {
        return 2 * accuracy.local() + vessel.tableError(accuracy) + chemistry.depletionBias();
    }

    /** Returns null if a solution that serves only as evidence cannot be had. */
    private double @Nullable [] attempt(Accuracy level, double[] start) {
        try {
            return solution.outlet(level, start);
        } catch (ReactorException | ArithmeticException e) {
            return null;
        }
    }
}
