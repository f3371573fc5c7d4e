/** Functions of one variable, held as polynomials on panels, so that they are cheap to evaluate and to integrate. */
@NullMarked
package retort.mixing.curve;

import org.jspecify.annotations.NullMarked;
