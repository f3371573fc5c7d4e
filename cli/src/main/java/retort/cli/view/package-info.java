/**
 * What a result looks like to people, as plain data: sentences, tables, plots and drawings. A kind of scenario fills
 * a {@link retort.cli.view.Presentation}; the console, CSV, SVG and HTML writers read it. All text here is plain text,
 * which each writer escapes for its own format.
 */
@NullMarked
package retort.cli.view;

import org.jspecify.annotations.NullMarked;
