/** The simplex method without rounding. It settles the small programs on which doubles fail or leave a doubt. */
@NullMarked
package retort.lp.exact;

import org.jspecify.annotations.NullMarked;
