/** Boxes joined by labelled arrows, laid out from left to right. */
@NullMarked
package retort.cli.output.diagram;

import org.jspecify.annotations.NullMarked;
