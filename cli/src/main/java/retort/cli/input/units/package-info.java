/** Quantities with units, and their conversion to the units that a scenario works in. */
@NullMarked
package retort.cli.input.units;

import org.jspecify.annotations.NullMarked;
