/** A linear program as bare arrays, and the sparse linear algebra that works on it. */
@NullMarked
package retort.lp.sparse;

import org.jspecify.annotations.NullMarked;
