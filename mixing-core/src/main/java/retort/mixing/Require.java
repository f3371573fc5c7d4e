package retort.mixing;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/** Checks of the arguments that describe a problem. */
final class Require {
    private Require() {}

    static void positive(String name, double value) {
        if (!(value > 0) || Double.isInfinite(value)) {
            throw new IllegalArgumentException(name + " must be finite and greater than 0, but is " + value);
        }
    }

    static void notNegative(String name, double value) {
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw new IllegalArgumentException(name + " must be finite and not negative, but is " + value);
        }
    }

    static void temperature(double kelvin) {
        if (!(kelvin > 0) || Double.isInfinite(kelvin)) {
            throw new IllegalArgumentException("the temperature must be finite and above 0 K, but is " + kelvin);
        }
    }

    static void temperature(OptionalDouble kelvin) {
        if (kelvin.isPresent()) {
            temperature(kelvin.getAsDouble());
        }
    }

    /** Returns an unmodifiable copy of a composition, in its order. */
    static Map<String, Double> composition(Map<String, Double> concentrations) {
        Map<String, Double> copy = new LinkedHashMap<>(concentrations);
        for (Map.Entry<String, Double> entry : copy.entrySet()) {
            notNegative("the concentration of " + entry.getKey(), entry.getValue());
        }
        return Collections.unmodifiableMap(copy);
    }
}
