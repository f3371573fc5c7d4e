/** Chemical equilibrium by least free energy. */
@NullMarked
package retort.equilibrium;

import org.jspecify.annotations.NullMarked;
