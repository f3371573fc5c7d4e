/** What solvers hand to users: results, and numbers for messages. */
@NullMarked
package retort.mixing.report;

import org.jspecify.annotations.NullMarked;
