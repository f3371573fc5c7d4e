/** A plant over one or more periods, as the linear program that maximizes its profit. Amounts are per period, in any units. */
@NullMarked
package retort.lp.plan;

import org.jspecify.annotations.NullMarked;
