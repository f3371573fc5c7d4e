/** The names of rows and columns. */
@NullMarked
package retort.lp.names;

import org.jspecify.annotations.NullMarked;
