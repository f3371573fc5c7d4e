package retort.mixing;

/**
 * What leaves one unit of a network.
 *
 * @param name a compartment's own name, or the kind of unit and its number in the order written, such as "tank 2"
 */
public record UnitState(String name, FluidState outlet) {}
