package retort.mixing;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * How much each number of an outlet scatters: its standard error, or its variance over time.
 *
 * @param concentrations for the concentration of every species
 * @param conversion for the conversion of every fed species
 * @param temperature for the temperature; empty in an isothermal reactor
 */
public record Scatter(Map<String, Double> concentrations, Map<String, Double> conversion, OptionalDouble temperature) {
    public Scatter {
        concentrations = Collections.unmodifiableMap(new LinkedHashMap<>(concentrations));
        conversion = Collections.unmodifiableMap(new LinkedHashMap<>(conversion));
    }

    /** Returns the scatter of a species' concentration. */
    public double concentration(String species) {
        return FluidState.concentrationIn(concentrations, species);
    }

    /** Returns the scatter of a fed species' conversion. */
    public double conversion(String species) {
        return FluidState.conversionIn(conversion, species);
    }
}
