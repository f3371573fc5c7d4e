/** Linear programs as text: fixed and free MPS, and CPLEX LP. Encodings and compression are the caller's business. */
@NullMarked
package retort.lp.format;

import org.jspecify.annotations.NullMarked;
