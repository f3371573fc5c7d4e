/** The kind {@code equilibrium}, in its two forms: a feed with thermodynamic data, and totals with coefficients. */
@NullMarked
package retort.cli.scenario.equilibrium;

import org.jspecify.annotations.NullMarked;
