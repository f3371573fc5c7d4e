/** Plots as SVG text. Nothing here needs a font or a display: the width of text is estimated. */
@NullMarked
package retort.cli.output.svg;

import org.jspecify.annotations.NullMarked;
