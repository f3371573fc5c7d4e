/** The numerical side of design studies: searches, least squares and sampling over whatever a caller can evaluate. */
@NullMarked
package retort.mixing.design;

import org.jspecify.annotations.NullMarked;
