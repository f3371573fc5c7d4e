/** The arithmetic in which the solvers and the certificate spend their time. It is not exported. */
@NullMarked
package retort.equilibrium.numeric;

import org.jspecify.annotations.NullMarked;
