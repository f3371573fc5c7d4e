/** Harnesses that time Retort inside a warmed JVM. The scripts in the folders of bench/ run them beside a peer. */
@NullMarked
package retort.bench;

import org.jspecify.annotations.NullMarked;
