/** The description of a vessel's residence times, and the kind of scenario that asks for nothing more. */
@NullMarked
package retort.cli.scenario.rtd;

import org.jspecify.annotations.NullMarked;
