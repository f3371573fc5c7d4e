/** Fluid at maximum mixedness, and what segregated fluid hands over to it. */
@NullMarked
package retort.mixing.environment;

import org.jspecify.annotations.NullMarked;
