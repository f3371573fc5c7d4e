/** The entry point of the command line. */
@NullMarked
package retort.cli;

import org.jspecify.annotations.NullMarked;
