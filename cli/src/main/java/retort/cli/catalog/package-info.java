/** The kinds of scenario that there are, and how a user's file becomes a document of one of them. */
@NullMarked
package retort.cli.catalog;

import org.jspecify.annotations.NullMarked;
