/** The commands, their options and their exit statuses. */
@NullMarked
package retort.cli.command;

import org.jspecify.annotations.NullMarked;
