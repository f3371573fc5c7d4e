/** What a kind of scenario is. Each kind has a package below this one, with its reader and its result mapper. */
@NullMarked
package retort.cli.scenario;

import org.jspecify.annotations.NullMarked;
