/**
 * Thermodynamic data: heat capacity, enthalpy and entropy of pure species against temperature, the bundled NASA Glenn
 * coefficients, and the file formats that such data come in. Everything is immutable and in SI, and the standard
 * pressure is 1 bar.
 */
@NullMarked
package retort.equilibrium.thermo;

import org.jspecify.annotations.NullMarked;
