/** The one kind of result tree that every kind of scenario gives. */
@NullMarked
package retort.cli.result;

import org.jspecify.annotations.NullMarked;
