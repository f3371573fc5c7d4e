/** The form in which distributions are composed: point masses, and delayed copies of smooth curves. */
@NullMarked
package retort.rtd.curve;

import org.jspecify.annotations.NullMarked;
