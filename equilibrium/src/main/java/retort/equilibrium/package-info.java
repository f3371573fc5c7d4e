/**
 * The problem of least free energy, min Σⱼ xⱼ(cⱼ + ln(xⱼ/x̄)) subject to Σⱼ Pⱼxⱼ = b, with its answers and their
 * certificates. Everything here is immutable, and energies are in units of RT.
 */
@NullMarked
package retort.equilibrium;

import org.jspecify.annotations.NullMarked;
