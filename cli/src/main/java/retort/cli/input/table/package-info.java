/** Tables as people and instruments save them: delimited text and workbooks, told apart by their content. */
@NullMarked
package retort.cli.input.table;

import org.jspecify.annotations.NullMarked;
