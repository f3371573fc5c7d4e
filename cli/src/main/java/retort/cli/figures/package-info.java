/**
 * The bundled figures. Each is drawn from ordinary scenario files, kept as resources of this package, which go through
 * the same readers and solvers as a user's. To add one, write a {@link retort.cli.figures.Figure} and list it in
 * {@link retort.cli.figures.Figures}.
 */
@NullMarked
package retort.cli.figures;

import org.jspecify.annotations.NullMarked;
