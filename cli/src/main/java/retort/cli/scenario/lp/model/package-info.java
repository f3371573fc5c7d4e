/** From what a scenario says, in algebra or in an LP file, to a linear program. */
@NullMarked
package retort.cli.scenario.lp.model;

import org.jspecify.annotations.NullMarked;
