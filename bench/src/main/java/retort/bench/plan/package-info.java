/** The time to turn a plan into its linear program. */
@NullMarked
package retort.bench.plan;

import org.jspecify.annotations.NullMarked;
