package retort.mixing.kinetics;

import java.util.Map;
import java.util.Objects;

/**
 * A reaction, which forms each species at its coefficient times the rate r. It stops when a reactant that it consumes
 * is gone; at order 0, in fluid that is still being fed, it then runs as fast as the reactant arrives.
 *
 * @param equation the stoichiometry
 * @param rate the law that gives r
 * @param heatOfReaction ΔH per mole of the reaction as written, negative when exothermic
 */
public record Reaction(Equation equation, RateLaw rate, double heatOfReaction) {
    public Reaction {
        Objects.requireNonNull(equation, "equation");
        Objects.requireNonNull(rate, "rate");
        if (!Double.isFinite(heatOfReaction)) {
            throw new IllegalArgumentException("the heat of reaction must be finite, but is " + heatOfReaction);
        }
        if (rate instanceof RateLaw.PowerLaw law && law.kReverse().value() > 0 && !equation.reversible()) {
            throw new IllegalArgumentException(equation + " has a reverse rate constant, so its arrow must be <=>");
        }
    }

    /** Returns a one-way reaction whose orders are its reactants' coefficients. */
    public static Reaction of(String equation, double k) {
        return of(equation, k, Map.of());
    }

    /** Returns a one-way reaction with the given orders. */
    public static Reaction of(String equation, double k, Map<String, Double> orders) {
        return of(equation, new RateLaw.PowerLaw(RateConstant.of(k), orders));
    }

    /** Returns a reaction that gives off no heat. */
    public static Reaction of(String equation, RateLaw rate) {
        return new Reaction(Equation.parse(equation), rate, 0);
    }

    /** Returns this reaction with another heat of reaction. */
    public Reaction withHeatOfReaction(double heat) {
        return new Reaction(equation, rate, heat);
    }
}
