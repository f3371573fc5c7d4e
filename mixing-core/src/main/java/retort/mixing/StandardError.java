package retort.mixing;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The standard errors of a Monte Carlo result's outlet, each in the unit of its quantity.
 *
 * @param concentrations of every species
 * @param conversion of every fed species
 * @param temperature empty in an isothermal reactor
 */
public record StandardError(
        Map<String, Double> concentrations, Map<String, Double> conversion, OptionalDouble temperature) {
    public StandardError {
        concentrations = Collections.unmodifiableMap(new LinkedHashMap<>(concentrations));
        conversion = Collections.unmodifiableMap(new LinkedHashMap<>(conversion));
    }
}
