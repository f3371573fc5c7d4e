/** Tracer tests in a scenario: from the logger's file to a treated record, and what is reported about it. */
@NullMarked
package retort.cli.scenario.tracer;

import org.jspecify.annotations.NullMarked;
