package retort.equilibrium;

import java.util.List;

/**
 * An ideal mixture: a gas, a solution, or a compartment behind a membrane. With one species it is a pure phase.
 *
 * @param neutral whether the charges of its species must add up to zero
 */
public record Phase(String name, List<Species> species, boolean neutral) {
    public Phase {
        species = List.copyOf(species);
        if (species.isEmpty()) {
            throw new IllegalArgumentException("the phase " + name + " has no species");
        }
    }

    /** A phase in which charge plays no part. */
    public Phase(String name, List<Species> species) {
        this(name, species, false);
    }
}
