/** Other programs with the same optimum: the dual and the standard form. */
@NullMarked
package retort.lp.reformulation;

import org.jspecify.annotations.NullMarked;
