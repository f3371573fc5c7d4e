/** The net rate r(c) and its Jacobian on arrays, compiled from a problem's reactions for the solvers. */
@NullMarked
package retort.mixing.rates;

import org.jspecify.annotations.NullMarked;
