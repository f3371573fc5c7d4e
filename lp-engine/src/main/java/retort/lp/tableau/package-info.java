/** The simplex method as it is taught: dense tableaux in exact fractions, for small programs. */
@NullMarked
package retort.lp.tableau;

import org.jspecify.annotations.NullMarked;
