/**
 * Thermodynamic data as files hold them: polynomial fits, formulas, the readers of three text formats, and the bundled
 * NASA Glenn coefficients. Everything is in SI, and the standard pressure is 1 bar. Programs outside Retort reach these
 * data through {@code retort.equilibrium.mixture.ThermoData}.
 */
@NullMarked
package retort.equilibrium.thermo;

import org.jspecify.annotations.NullMarked;
