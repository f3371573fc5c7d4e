/** What can be proved about an answer: residuals, certificates, conflicts and ranges. */
@NullMarked
package retort.lp.analysis;

import org.jspecify.annotations.NullMarked;
