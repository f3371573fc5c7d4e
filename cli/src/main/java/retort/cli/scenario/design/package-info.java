/** Studies that solve a scenario many times over: design, calibration, uncertainty and the best RTD. */
@NullMarked
package retort.cli.scenario.design;

import org.jspecify.annotations.NullMarked;
