package retort.lp.plan;

import retort.lp.LinearProgram;
import retort.lp.Solution;
import retort.lp.Variable;

/**
 * A limit, and the bound of a row or column that states it.
 *
 * @param without what that bound would be without the limit
 */
record Restriction(Limit limit, Variable variable, double without) {
    double bound(LinearProgram program) {
        int k = variable.index();
        if (variable.isRow()) {
            return limit.upper() ? program.rowUpper(k) : program.rowLower(k);
        }
        return limit.upper() ? program.columnUpper(k) : program.columnLower(k);
    }

    void move(LinearProgram.Builder program, double bound) {
        int k = variable.index();
        boolean upper = limit.upper();
        if (variable.isRow()) {
            program.rowBounds(k, upper ? program.rowLower(k) : bound, upper ? bound : program.rowUpper(k));
        } else {
            program.columnBounds(k, upper ? program.columnLower(k) : bound, upper ? bound : program.columnUpper(k));
        }
    }

    /** The rise in profit for each unit by which the bound is loosened, at this solution's duals. */
    double gain(Solution solution) {
        double dual = variable.isRow() ? solution.dual(variable.index()) : solution.reducedCost(variable.index());
        return Math.max(0, limit.upper() ? dual : -dual);
    }
}
