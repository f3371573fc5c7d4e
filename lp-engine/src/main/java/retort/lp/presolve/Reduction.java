package retort.lp.presolve;

import retort.lp.sparse.Entries;
import retort.lp.sparse.Status;

/**
 * A change to a program, with what it takes to carry an optimal basis and its duals back across it. Variables keep the numbers
 * that they have in the whole program. A row that has been removed is basic, with a dual of 0, until a reduction says otherwise.
 */
sealed interface Reduction {
    /**
     * Turns the statuses and reduced costs of the program after the change into those of the program before it.
     *
     * @param columns the number of the first row's logical
     */
    void undo(byte[] status, double[] reducedCost, int columns);

    /** Whether a nonbasic variable is at its upper bound. If its bounds are equal, the reduced cost says which one holds it. */
    private static boolean isAtUpper(byte status, double reducedCost) {
        return status == Status.FIXED ? reducedCost < 0 : status == Status.AT_UPPER;
    }

    private static byte side(boolean upper) {
        return upper ? Status.AT_UPPER : Status.AT_LOWER;
    }

    private static double priced(double cost, Entries column, double[] reducedCost, int columns) {
        double left = cost;
        for (int p = 0; p < column.size; p++) {
            left -= column.value[p] * reducedCost[columns + column.index[p]];
        }
        return left;
    }

    /** A column was put at one of its bounds and removed. */
    record FixedColumn(int column, byte side, double cost, Entries entries) implements Reduction {
        @Override
        public void undo(byte[] status, double[] reducedCost, int columns) {
            status[column] = side;
            reducedCost[column] = priced(cost, entries, reducedCost, columns);
        }
    }

    /** An inequality became an equation at the limit that it must be at. */
    record BindingRow(int logical, boolean atUpper) implements Reduction {
        @Override
        public void undo(byte[] status, double[] reducedCost, int columns) {
            if (status[logical] != Status.BASIC) {
                status[logical] = side(atUpper);
            }
        }
    }

    /**
     * A row that was a multiple of one variable, a column or another row's activity, became bounds on that variable. If one of
     * those bounds holds, it is the row that holds, and the variable is basic.
     */
    record BoundingRow(int logical, int variable, double multiple, boolean gaveLower, boolean gaveUpper)
            implements Reduction {
        @Override
        public void undo(byte[] status, double[] reducedCost, int columns) {
            if (status[variable] == Status.BASIC || status[variable] == Status.FREE || !(gaveLower || gaveUpper)) {
                return;
            }
            boolean atUpper = isAtUpper(status[variable], reducedCost[variable]);
            if (atUpper ? gaveUpper : gaveLower) {
                status[logical] = side(atUpper == multiple > 0);
                reducedCost[logical] = reducedCost[variable] / multiple;
                status[variable] = Status.BASIC;
                reducedCost[variable] = 0;
            } else {
                status[variable] = side(atUpper);
            }
        }
    }

    /**
     * A row could reach its limit only with every column at a bound, and they were fixed there. Its dual is the least in size
     * that gives all their reduced costs the right sign.
     */
    record ForcingRow(int logical, boolean atUpper, Entries entries) implements Reduction {
        @Override
        public void undo(byte[] status, double[] reducedCost, int columns) {
            double dual = 0;
            int entering = -1;
            for (int p = 0; p < entries.size; p++) {
                double needed = reducedCost[entries.index[p]] / entries.value[p];
                if (status[entries.index[p]] != Status.FIXED && (atUpper ? needed < dual : needed > dual)) {
                    dual = needed;
                    entering = entries.index[p];
                }
            }
            if (entering >= 0) {
                for (int p = 0; p < entries.size; p++) {
                    reducedCost[entries.index[p]] -= dual * entries.value[p];
                }
                status[entering] = Status.BASIC;
                status[logical] = side(atUpper);
                reducedCost[logical] = dual;
            }
        }
    }

    /**
     * An equation was solved for a column, which was then replaced everywhere. The rest of the equation stayed as a row whose
     * limits stand for the column's bounds, so the column takes over that row's status.
     *
     * @param others the column's entries in the other rows
     */
    record Substitution(int logical, int column, double pivot, double cost, Entries others) implements Reduction {
        @Override
        public void undo(byte[] status, double[] reducedCost, int columns) {
            byte held = status[logical];
            boolean hasSide = held == Status.AT_LOWER || held == Status.AT_UPPER;
            status[column] = hasSide ? side((held == Status.AT_UPPER) == pivot < 0) : held;
            reducedCost[column] = -pivot * reducedCost[logical];
            status[logical] = Status.FIXED;
            reducedCost[logical] += priced(cost, others, reducedCost, columns) / pivot;
        }
    }
}
