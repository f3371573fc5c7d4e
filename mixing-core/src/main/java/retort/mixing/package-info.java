/** What comes out of a vessel, given kinetics, feeds and a residence time distribution. */
@NullMarked
package retort.mixing;

import org.jspecify.annotations.NullMarked;
