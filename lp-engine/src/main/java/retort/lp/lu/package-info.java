/** Solves with a simplex basis B: its sparse LU factors, kept up to date as columns are replaced. */
@NullMarked
package retort.lp.lu;

import org.jspecify.annotations.NullMarked;
