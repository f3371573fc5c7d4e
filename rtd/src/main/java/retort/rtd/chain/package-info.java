/** A network of stirred tanks as a Markov chain: its moments and its density. */
@NullMarked
package retort.rtd.chain;

import org.jspecify.annotations.NullMarked;
