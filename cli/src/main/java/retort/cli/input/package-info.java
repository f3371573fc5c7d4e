/** Users' files as text and as JSON, where every value knows its place, so that any later error can point at it. */
@NullMarked
package retort.cli.input;

import org.jspecify.annotations.NullMarked;
