/** The optimum as a function of one right-hand side or one cost. */
@NullMarked
package retort.lp.parametric;

import org.jspecify.annotations.NullMarked;
