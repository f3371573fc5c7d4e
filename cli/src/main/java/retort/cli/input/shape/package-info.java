/** The declaration of a scenario's fields, from which come its checks, its JSON Schema and its reference page. */
@NullMarked
package retort.cli.input.shape;

import org.jspecify.annotations.NullMarked;
