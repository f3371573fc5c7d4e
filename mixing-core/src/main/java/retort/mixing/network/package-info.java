/** Reactors taken as equipment: ideal tanks, tubes and loops, alone or joined in a network. */
@NullMarked
package retort.mixing.network;

import org.jspecify.annotations.NullMarked;
