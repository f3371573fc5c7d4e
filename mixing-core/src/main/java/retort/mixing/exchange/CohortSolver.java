package retort.mixing.exchange;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import retort.mixing.ReactorException;
import retort.mixing.report.Findings;
import retort.mixing.vessel.Chemistry;
import retort.mixing.vessel.Vessel;

/** Repeats a {@link CohortMarch} with ever smaller cohorts, until it meets the tolerance or would take too long. */
final class CohortSolver {
    private static final double COARSEST = 1.0 / 32;
    private static final double FINEST = 1.0 / 8192;

    /** In steps times components. The next solution would take four times as many, which is several seconds. */
    private static final long ENOUGH_WORK = 4_000_000;

    /** A start from reacted fluid that ends this much further off than the coarsest start from feed is another state. */
    private static final double DISTINCT = 0.05;

    private CohortSolver() {}

    /** Throws {@link ReactorException}, with the state of the cohort at fault, if the kinetics cannot be followed. */
    static Findings solve(Vessel vessel, double exchangeRate, double segregation) {
        Chemistry chemistry = vessel.chemistry();
        double[] coarsest = new CohortMarch(vessel, exchangeRate, COARSEST).outlet(chemistry.streamStates());
        double[] outlet = coarsest;
        double lastGap = Double.POSITIVE_INFINITY;
        for (double fineness = COARSEST / 2; ; fineness /= 2) {
            CohortMarch march = new CohortMarch(vessel, exchangeRate, fineness);
            double[] finer = march.outlet(chemistry.streamStates());
            double gap = chemistry.gap(outlet, finer);
            // The error may only halve with the cohorts, and does so erratically, so the last two gaps both count.
            double error = Math.max(2 * gap, lastGap) + chemistry.layout().relativeError(march.frontError(), finer);
            boolean tooDear = fineness < COARSEST / 2 && march.work() * chemistry.size() > ENOUGH_WORK;
            if (error <= vessel.coarsest().tolerance() || tooDear || fineness <= FINEST) {
                Findings result = chemistry.layout().result(finer, segregation, error);
                if (!result.converged()) {
                    result = result.withWarning(
                            "the fluid changes too abruptly with its age to be followed more closely;"
                                    + " a tolerance above this error accepts the result");
                }
                double[] other = fromReactedFluid(vessel, exchangeRate);
                return other != null && chemistry.gap(other, coarsest) > DISTINCT + chemistry.gap(coarsest, finer)
                        ? result.withWarning(chemistry.otherSteadyState(other))
                        : result;
            }
            outlet = finer;
            lastGap = gap;
        }
    }

    /** Returns null if this solution, which serves only as evidence, cannot be had. */
    private static double @Nullable [] fromReactedFluid(Vessel vessel, double exchangeRate) {
        double[][] start = new double[vessel.chemistry().streams()][];
        Arrays.setAll(start, stream -> vessel.reacted());
        try {
            return new CohortMarch(vessel, exchangeRate, COARSEST).outlet(start);
        } catch (ReactorException e) {
            return null;
        }
    }
}
