package retort.mixing.micromixing;

import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.curve.Curve;
import retort.mixing.environment.Handover;
import retort.mixing.environment.MixedEnvironment;
import retort.mixing.vessel.Accuracy;
import retort.mixing.vessel.AgeSpread;
import retort.mixing.vessel.Refinement;
import retort.mixing.vessel.TransferKernel;
import retort.mixing.vessel.Vessel;
import retort.rtd.Rtd;

/**
 * Segregated fluid passes to a maximum-mixedness environment at the first-order rate R. With G(λ) = ∫ (1 − exp(−Rα))
 * dF(α + λ), that environment follows −d(G·c)/dλ = ∫ R·exp(−Rα)·b(α) dF(α + λ) + G·r(c), and the outlet is
 * ∫ exp(−Rα)·b(α) dF(α) + G(0)·c(0). Source: Ng and Rippin, Third European Symposium on Chemical Reaction Engineering
 * (1964) 161.
 *
 * @param transferRate R, from 0 for segregation to infinity for maximum mixedness
 */
public record TwoEnvironment(double transferRate) implements MixingModel {
    public TwoEnvironment {
        MixingScale.requireNonNegative("transferRate", transferRate);
    }

    /**
     * Returns the model that has this degree of segregation J in this vessel.
     *
     * @throws IllegalArgumentException if no transfer rate gives it
     */
    public static TwoEnvironment withSegregation(Rtd rtd, double segregation) {
        return new TwoEnvironment(MixingScale.RATE.parameterFor(rtd, segregation, (ages, rate) -> {
            TransferKernel kernel = TransferKernel.withoutChemistry(rate, Accuracy.standard());
            return segregation(ages, rate, Handover.tabulate(kernel, ages.washout(), Accuracy.standard()));
        }));
    }

    @Override
    public ReactorResult solve(ReactorProblem problem) {
        MixingModel limit = MixingScale.limitAt(transferRate, problem.rtd());
        if (limit != null) {
            return limit.solve(problem);
        }
        Vessel vessel = Vessel.of(problem);
        Curve shared = handover(vessel, vessel.coarsest().finer());
        double segregation = vessel.segregation(ages -> segregation(ages, transferRate, shared));
        return Refinement.solveFromBothStarts(vessel, segregation, (accuracy, start) -> {
            Curve supply = accuracy.level() <= 1 ? shared : handover(vessel, accuracy);
            double horizon = vessel.horizon(accuracy);
            double[] outlet = vessel.chemistry().feed();
            double[] made = new MixedEnvironment(vessel.chemistry(), accuracy, supply, outlet).made(horizon, 0, start);
            Curve kernel = vessel.kernel(transferRate, accuracy).through(supply.end());
            double[] stillSegregated = vessel.washout(accuracy).moments().slopeIntegral(kernel, supply.end());
            double[] handedOver = new double[supply.size()];
            supply.values(0, handedOver);
            for (int i = 0; i < outlet.length; i++) {
                outlet[i] += stillSegregated[i + 1] / transferRate + handedOver[i + 1] + made[i];
            }
            return outlet;
        });
    }

    private Curve handover(Vessel vessel, Accuracy accuracy) {
        return Handover.tabulate(vessel.kernel(transferRate, accuracy), vessel.washout(accuracy), accuracy);
    }

    private static double segregation(AgeSpread ages, double rate, Curve supply) {
        return ages.degree(ages.segregated(Double.POSITIVE_INFINITY, rate) + ages.mixed(supply));
    }
}
