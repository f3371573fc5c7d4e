package retort.mixing.micromixing;

import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.curve.Curve;
import retort.mixing.environment.Environments;
import retort.mixing.environment.Handover;
import retort.mixing.environment.PointMasses;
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
        vessel.requireMixable();
        // A transfer that is over before the next point mass arrives needs several panels for each.
        PointMasses masses = new PointMasses(vessel, 1 / transferRate);
        Accuracy first = vessel.coarsest().finer();
        Environments usual = Environments.of(vessel, transferRate, masses.washout(first), first);
        double segregation = vessel.segregation(ages -> segregation(ages, transferRate, usual.handover()));
        // The tables take most of the work, and those of a smooth RTD are far better than they were asked to be.
        boolean shared = usual.isSmooth();
        return Refinement.solveFromBothStarts(vessel, segregation, masses.error(), (accuracy, start) -> {
            Environments tables = accuracy.level() == 1 || accuracy.level() == 0 && shared
                    ? usual
                    : Environments.of(vessel, transferRate, masses.washout(accuracy), accuracy);
            return tables.outlet(accuracy, start);
        });
    }

    private static double segregation(AgeSpread ages, double rate, Curve supply) {
        return ages.degree(ages.segregated(Double.POSITIVE_INFINITY, rate) + ages.mixed(supply));
    }
}
