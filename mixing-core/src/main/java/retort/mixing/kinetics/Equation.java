package retort.mixing.kinetics;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * A reaction's stoichiometry. A species may stand on both sides, as a catalyst does.
 *
 * @param reactants the coefficient of each species on the left
 * @param products the coefficient of each species on the right
 * @param reversible whether the arrow points both ways
 */
public record Equation(Map<String, Double> reactants, Map<String, Double> products, boolean reversible) {
    public Equation {
        reactants = side(reactants);
        products = side(products);
        if (reactants.equals(products)) {
            throw new IllegalArgumentException("both sides of the equation are the same, so it changes nothing");
        }
    }

    /**
     * Reads text such as {@code 2 A + B -> C} or {@code N2 + 3 H2 <=> 2 NH3}.
     *
     * @throws NotationException if the text is not an equation
     */
    public static Equation parse(String text) {
        return new EquationParser(text).equation();
    }

    /** Returns the moles of a species formed per mole of reaction: negative if it is consumed. */
    public double coefficient(String species) {
        return products.getOrDefault(species, 0.0) - reactants.getOrDefault(species, 0.0);
    }

    /** Returns every species, in the order written. */
    public Set<String> species() {
        Set<String> all = new LinkedHashSet<>(reactants.keySet());
        all.addAll(products.keySet());
        return all;
    }

    @Override
    public String toString() {
        return text(reactants) + (reversible ? " <=> " : " -> ") + text(products);
    }

    private static Map<String, Double> side(Map<String, Double> terms) {
        if (terms.isEmpty()) {
            throw new IllegalArgumentException("each side of an equation needs a species");
        }
        for (Map.Entry<String, Double> term : terms.entrySet()) {
            if (!(term.getValue() > 0) || term.getValue().isInfinite()) {
                throw new IllegalArgumentException(
                        "the coefficient of " + term.getKey() + " must be greater than 0, but is " + term.getValue());
            }
        }
        return Collections.unmodifiableMap(new LinkedHashMap<>(terms));
    }

    private static String text(Map<String, Double> terms) {
        StringJoiner sum = new StringJoiner(" + ");
        for (Map.Entry<String, Double> term : terms.entrySet()) {
            String count =
                    BigDecimal.valueOf(term.getValue()).stripTrailingZeros().toPlainString();
            sum.add(term.getValue() == 1 ? term.getKey() : count + " " + term.getKey());
        }
        return sum.toString();
    }
}
