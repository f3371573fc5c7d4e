/**
 * Solved points in the flat form that a sweep passes around: numbers in arrays, beside a layout that many points
 * share. JSON, CSV and checkpoints are all made from this form, so they cannot disagree.
 */
@NullMarked
package retort.cli.study.block;

import org.jspecify.annotations.NullMarked;
