/** Quadrature, interpolation and special functions that know nothing of vessels. */
@NullMarked
package retort.rtd.numerics;

import org.jspecify.annotations.NullMarked;
