/** The scenario kind {@code plan}: a plant described by its purchases, units and products, and how best to run it. */
@NullMarked
package retort.cli.scenario.plan;

import org.jspecify.annotations.NullMarked;
