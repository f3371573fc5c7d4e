/**
 * Makes a program smaller before it is solved, and turns a basis of the small one into a basis of the whole. The simplex method
 * then starts from that basis on the whole program, so a reduction that rounding has spoilt costs time and never the answer.
 * Source: Andersen and Andersen 1995.
 */
@NullMarked
package retort.lp.presolve;

import org.jspecify.annotations.NullMarked;
