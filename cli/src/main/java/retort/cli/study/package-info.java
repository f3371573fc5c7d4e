/**
 * Runs a scenario at many points. A point is a pure function of its index, and points are solved in blocks whose size
 * depends on their number alone, so threads, shards and resuming never change a digit. Blocks stream through in
 * order, and memory does not grow with the grid.
 */
@NullMarked
package retort.cli.study;

import org.jspecify.annotations.NullMarked;
