package retort.cli.input.table;

import retort.cli.input.InputException;

/** Makes the error for a cell, for those who know the cell but not the file. */
interface Refusal {
    InputException at(Row row, int column, String message);
}
