package retort.equilibrium;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A species of one phase.
 *
 * @param name its name within the phase
 * @param composition how much of each conserved quantity one mole holds, which may be negative or fractional
 * @param charge its charge, which acts only in a neutral phase
 */
public record Species(String name, Map<String, Double> composition, double charge) {
    public Species {
        composition = Collections.unmodifiableMap(new LinkedHashMap<>(composition));
        if (!Double.isFinite(charge) || !composition.values().stream().allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the composition and charge of " + name + " must be finite");
        }
    }

    /** An uncharged species. */
    public Species(String name, Map<String, Double> composition) {
        this(name, composition, 0);
    }
}
