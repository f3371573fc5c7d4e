package retort.mixing;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The fluid at an outlet or at a point of a vessel.
 *
 * @param concentrations of every species
 * @param conversion 1 − c/c₀ of every fed species, against the flow-weighted feed
 * @param temperature in K; empty in an isothermal reactor
 */
public record FluidState(
        Map<String, Double> concentrations, Map<String, Double> conversion, OptionalDouble temperature) {
    public FluidState {
        concentrations = Collections.unmodifiableMap(new LinkedHashMap<>(concentrations));
        conversion = Collections.unmodifiableMap(new LinkedHashMap<>(conversion));
    }

    /** Returns the concentration of a species. */
    public double concentration(String species) {
        return concentrationIn(concentrations, species);
    }

    /** Returns the conversion of a fed species. */
    public double conversion(String species) {
        return conversionIn(conversion, species);
    }

    static double concentrationIn(Map<String, Double> values, String species) {
        return lookUp(values, species, " is not a species of this problem");
    }

    static double conversionIn(Map<String, Double> values, String species) {
        return lookUp(values, species, " is not fed, so it has no conversion");
    }

    private static double lookUp(Map<String, Double> values, String species, String otherwise) {
        Double value = values.get(species);
        if (value == null) {
            throw new IllegalArgumentException(species + otherwise);
        }
        return value;
    }
}
