/** Least-squares fits of flow models to a tracer record, with standard errors. */
@NullMarked
package retort.rtd.fit;

import org.jspecify.annotations.NullMarked;
