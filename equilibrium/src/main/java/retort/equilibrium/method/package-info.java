/**
 * The five methods that find the least free energy. This package is not exported.
 *
 * <p>All of them work on {@code Components}, the balances rewritten in terms of one species each, and begin with
 * {@code LinearStart}. To read the production path, start at {@link retort.equilibrium.method.AutoMethod}; for the other
 * four, start at {@link retort.equilibrium.method.ClassicalMethod}.
 *
 * <p>Throughout, j numbers the species, k the phases, i the balances or the rows made of them, and q the mixtures.
 */
@NullMarked
package retort.equilibrium.method;

import org.jspecify.annotations.NullMarked;
