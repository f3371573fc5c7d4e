/**
 * Equilibria of real substances, as an ideal gas and pure condensed phases that take no volume. A feed of substances
 * from {@link retort.equilibrium.mixture.ThermoData} reacts while two of temperature, pressure, volume, enthalpy,
 * internal energy and entropy are held. Everything is in SI, the standard pressure is 1 bar, and extensive properties
 * are those of the whole mixture.
 */
@NullMarked
package retort.equilibrium.mixture;

import org.jspecify.annotations.NullMarked;
