/** The scenario kind {@code lp}: a linear program, its result, and the further questions that may be asked of it. */
@NullMarked
package retort.cli.scenario.lp;

import org.jspecify.annotations.NullMarked;
