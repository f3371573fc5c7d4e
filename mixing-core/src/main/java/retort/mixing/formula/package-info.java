/** Rate formulas: text compiled to operations that can do nothing but arithmetic, with exact derivatives. */
@NullMarked
package retort.mixing.formula;

import org.jspecify.annotations.NullMarked;
