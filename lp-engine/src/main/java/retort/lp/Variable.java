package retort.lp;

import java.util.Objects;
import retort.lp.sparse.Program;

/**
 * A variable as the simplex method sees it: a column, or the activity of a row.
 *
 * @param isRow whether this is a row's activity
 * @param index the number of the row or column
 */
public record Variable(boolean isRow, int index) {
    public Variable {
        if (index < 0) {
            throw new IllegalArgumentException("rows and columns are numbered from 0, but this is " + index);
        }
    }

    /** The column with this number. */
    public static Variable column(int index) {
        return new Variable(false, index);
    }

    /** The activity of the row with this number. */
    public static Variable row(int index) {
        return new Variable(true, index);
    }

    /** Variable k of the solver, which numbers the rows after the columns. */
    static Variable at(int k, int columns) {
        return k < columns ? column(k) : row(k - columns);
    }

    /** The solver's number for this variable. */
    int numberIn(Program program) {
        return isRow
                ? program.columns + Objects.checkIndex(index, program.rows)
                : Objects.checkIndex(index, program.columns);
    }

    /** The name of this row or column in a program. */
    public String name(LinearProgram program) {
        return isRow ? program.rowName(index) : program.columnName(index);
    }
}
