/**
 * Linear programs: optimize cᵀx + c₀ subject to L ≤ Ax ≤ U and l ≤ x ≤ u. Build a {@link retort.lp.LinearProgram}, hand
 * it to an {@link retort.lp.LpSolver}, and read the {@link retort.lp.LpResult}. Everything but the builder is immutable.
 */
@NullMarked
package retort.lp;

import org.jspecify.annotations.NullMarked;
