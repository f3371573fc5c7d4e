/** Residence time distributions: density E, washout W = 1 − F, mean τ. Immutable; times are in any one unit. */
@NullMarked
package retort.rtd;

import org.jspecify.annotations.NullMarked;
