/** Results as text and files: the console's tables, JSON, CSV, and the folder that {@code --out} names. */
@NullMarked
package retort.cli.output;

import org.jspecify.annotations.NullMarked;
