/** Reactions as a chemist writes them: equations, rate constants and rate laws. Immutable; in any one set of units. */
@NullMarked
package retort.mixing.kinetics;

import org.jspecify.annotations.NullMarked;
