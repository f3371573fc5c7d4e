/**
 * Coalescence by Monte Carlo. Only fluid of equal life expectation meets, so a realization follows the elements that
 * leave at one instant: each joins when the life expectation has fallen to its residence time, and all leave at 0.
 */
@NullMarked
package retort.mixing.collision;

import org.jspecify.annotations.NullMarked;
