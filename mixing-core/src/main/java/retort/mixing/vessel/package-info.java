/**
 * What all micromixing models share: tables of the batch solution b and the washout function W, the spread of ages, and
 * the ladder of ever finer solutions that gives the error.
 */
@NullMarked
package retort.mixing.vessel;

import org.jspecify.annotations.NullMarked;
