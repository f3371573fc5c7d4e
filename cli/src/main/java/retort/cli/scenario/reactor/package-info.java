/** The scenario kind {@code reactor}: reactions, feeds and an RTD in, the outlet under each mixing model out. */
@NullMarked
package retort.cli.scenario.reactor;

import org.jspecify.annotations.NullMarked;
