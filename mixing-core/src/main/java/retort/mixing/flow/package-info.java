/** Well-mixed points joined by flows: their balances, and the sparse linear algebra that solves them. */
@NullMarked
package retort.mixing.flow;

import org.jspecify.annotations.NullMarked;
