/** From the raw readings of a tracer test to a residence time distribution: baseline, noise and the cut-off tail. */
@NullMarked
package retort.rtd.tracer;

import org.jspecify.annotations.NullMarked;
