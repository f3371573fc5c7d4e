/** What comes out of a vessel, given kinetics, feeds and an RTD: the problem, the models' interface and the result. */
@NullMarked
package retort.mixing;

import org.jspecify.annotations.NullMarked;
