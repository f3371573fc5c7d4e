/** The points of a sweep: which fields vary, and the scenario at each index. */
@NullMarked
package retort.cli.study.grid;

import org.jspecify.annotations.NullMarked;
