/** Tanks whose flows switch among patterns at random: the moment equations, and simulation. */
@NullMarked
package retort.mixing.switching;

import org.jspecify.annotations.NullMarked;
