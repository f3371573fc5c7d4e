package retort.mixing.micromixing;

import retort.mixing.MixingModel;
import retort.mixing.ReactorProblem;
import retort.mixing.ReactorResult;
import retort.mixing.exchange.ExchangeSolver;
import retort.mixing.vessel.AgeSpread;
import retort.mixing.vessel.Vessel;
import retort.rtd.Rtd;

/**
 * Interaction by exchange with the mean (IEM): each element follows dc/dt = h·(c̄(λ) − c) + r(c), where c̄(λ) is the mean
 * over the fluid with its life expectation. Source: Villermaux and Devillon, Second International Symposium on Chemical
 * Reaction Engineering (1972).
 *
 * @param exchangeRate h, from 0 for segregation to infinity for maximum mixedness
 */
public record ExchangeWithMean(double exchangeRate) implements MixingModel {
    public ExchangeWithMean {
        MixingScale.requireNonNegative("exchangeRate", exchangeRate);
    }

    /**
     * Returns the model that has this degree of segregation J in this vessel.
     *
     * @throws IllegalArgumentException if no exchange rate gives it
     */
    public static ExchangeWithMean withSegregation(Rtd rtd, double segregation) {
        return new ExchangeWithMean(MixingScale.RATE.parameterFor(rtd, segregation, ExchangeWithMean::segregation));
    }

    @Override
    public ReactorResult solve(ReactorProblem problem) {
        MixingModel limit = MixingScale.limitAt(exchangeRate, problem.rtd());
        if (limit != null) {
            return limit.solve(problem);
        }
        Vessel vessel = Vessel.of(problem);
        return ExchangeSolver.solve(vessel, exchangeRate, vessel.segregation(ages -> segregation(ages, exchangeRate)));
    }

    /**
     * The ages of the fluid with one life expectation spread by V(λ) = 2∫I − I²/W if it is segregated, where I is the
     * integral of W, and both run from λ on. Exchange wears that down at the rate 2h, which leaves ∫ exp(−2hλ)·V dλ on
     * top of the spread at maximum mixedness. The term in ∫I is integrated by parts.
     */
    static double segregation(AgeSpread ages, double rate) {
        double unmixed = ages.integral(
                0,
                Double.POSITIVE_INFINITY,
                2 * rate,
                (life, share, ageSum) ->
                        -ageSum * (Math.expm1(-2 * rate * life) / rate + Math.exp(-2 * rate * life) * ageSum / share));
        return ages.degree(ages.mixed(0, 0) + unmixed);
    }
}
