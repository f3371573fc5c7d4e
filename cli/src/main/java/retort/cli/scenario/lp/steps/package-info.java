/** The method made visible, for small programs: tableaux, basic solutions and the feasible region. */
@NullMarked
package retort.cli.scenario.lp.steps;

import org.jspecify.annotations.NullMarked;
