/** Linear programs: the model and its results. */
@NullMarked
package retort.lp;

import org.jspecify.annotations.NullMarked;
