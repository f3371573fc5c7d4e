package retort.mixing.kinetics;

import java.text.ParseException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import retort.mixing.formula.FormulaParser;

/** How fast a reaction runs: r, in moles of the reaction as written per volume and time. Later releases may add cases. */
public sealed interface RateLaw {
    /**
     * r = k · Π c^order − kReverse · Π (product's c)^(its coefficient).
     *
     * @param k the forward constant
     * @param orders forward orders; a reactant that is left out has its coefficient as its order
     * @param kReverse the reverse constant, 0 for a reaction that runs one way
     */
    record PowerLaw(RateConstant k, Map<String, Double> orders, RateConstant kReverse) implements RateLaw {
        public PowerLaw {
            Objects.requireNonNull(k, "k");
            Objects.requireNonNull(kReverse, "kReverse");
            orders = finite("the order of ", orders);
        }

        /** A law that runs one way. */
        public PowerLaw(RateConstant k, Map<String, Double> orders) {
            this(k, orders, RateConstant.of(0));
        }
    }

    /**
     * r as arithmetic in concentrations, the temperature {@code T} and named numbers, such as
     * {@code k*A/(1+Ka*A)^2}. The constructor throws {@link NotationException} for text that is not a formula.
     *
     * @param text the formula
     * @param parameters the named numbers
     */
    record Formula(String text, Map<String, Double> parameters) implements RateLaw {
        public Formula {
            parameters = finite("the parameter ", parameters);
            variablesOf(text, parameters);
        }

        /** Returns the names that are not parameters, each with the column where it first stands, counted from 1. */
        public Map<String, Integer> variables() {
            return variablesOf(text, parameters);
        }

        private static Map<String, Integer> variablesOf(String text, Map<String, Double> parameters) {
            try {
                return FormulaParser.variables(text, parameters);
            } catch (ParseException e) {
                throw new NotationException(String.valueOf(e.getMessage()), e.getErrorOffset());
            }
        }
    }

    private static Map<String, Double> finite(String what, Map<String, Double> numbers) {
        for (Map.Entry<String, Double> number : numbers.entrySet()) {
            if (!Double.isFinite(number.getValue())) {
                throw new IllegalArgumentException(
                        what + number.getKey() + " must be finite, but is " + number.getValue());
            }
        }
        return Collections.unmodifiableMap(new LinkedHashMap<>(numbers));
    }
}
