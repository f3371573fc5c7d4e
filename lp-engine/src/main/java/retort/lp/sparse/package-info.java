/** A linear program and its solutions as bare arrays, which is how the solver's parts hand them to each other. */
@NullMarked
package retort.lp.sparse;

import org.jspecify.annotations.NullMarked;
