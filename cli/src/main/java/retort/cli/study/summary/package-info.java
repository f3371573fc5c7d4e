/** What people see of a sweep: a short table, its extremes, and plots, all from a sample of bounded size. */
@NullMarked
package retort.cli.study.summary;

import org.jspecify.annotations.NullMarked;
