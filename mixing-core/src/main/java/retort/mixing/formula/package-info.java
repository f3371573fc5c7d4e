/** Rate formulas: text parsed to a tree that can do nothing but arithmetic, with exact derivatives. */
@NullMarked
package retort.mixing.formula;

import org.jspecify.annotations.NullMarked;
