/** The bounded revised simplex method, dual and primal, on a scaled copy of a program. */
@NullMarked
package retort.lp.simplex;

import org.jspecify.annotations.NullMarked;
