/** The units of a network (tanks, tubes, loops, and these in series or parallel), at steady state and in time. */
@NullMarked
package retort.mixing.equipment;

import org.jspecify.annotations.NullMarked;
