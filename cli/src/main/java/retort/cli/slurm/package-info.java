/** Runs a sweep on a Slurm cluster, as a job array of shards and a merge that waits for it. */
@NullMarked
package retort.cli.slurm;

import org.jspecify.annotations.NullMarked;
