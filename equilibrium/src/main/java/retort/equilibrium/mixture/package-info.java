/**
 * Equilibria of real substances: an ideal gas and pure condensed phases that take no volume, from a feed, with two of
 * temperature, pressure, volume, enthalpy, internal energy and entropy held. Everything is in SI, and extensive
 * properties are for the whole mixture.
 */
@NullMarked
package retort.equilibrium.mixture;

import org.jspecify.annotations.NullMarked;
