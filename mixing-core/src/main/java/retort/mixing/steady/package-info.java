/** The steady states of equipment with back-mixing: finding them, their stability, and the one reached from start-up. */
@NullMarked
package retort.mixing.steady;

import org.jspecify.annotations.NullMarked;
