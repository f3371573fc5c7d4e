package retort.lp.presolve;

import java.util.ArrayList;
import java.util.List;
import retort.lp.presolve.LinkedMatrix.Lines;
import retort.lp.sparse.Entries;
import retort.lp.sparse.Program;
import retort.lp.sparse.Status;

/** A program while it is being reduced: the changes that can be made to it, and the record of those that were. */
final class Shrinking {
    /** A row or column with more entries is too long to read again after every change. */
    static final int LONG_LINE = 100;

    /** Relative to the numbers compared. */
    private static final double TOLERANCE = 1e-10;

    final int rowCount;
    final int columnCount;
    final LinkedMatrix matrix;
    final Lines rows;
    final Lines columns;
    final double[] cost;
    final double[] lower;
    final double[] upper;
    final boolean[] removed;
    final List<Reduction> reductions = new ArrayList<>();
    final Activities activities;

    /** Set when the program appears to have no optimum. The simplex method is left to prove that on the whole of it. */
    boolean hopeless;

    int removals;

    /** The variables whose row or column has changed since it was last looked at. */
    private final Worklist changed;

    /** The same for long lines. They wait for the others, or a chain of reductions would have one read again for each link. */
    private final Worklist changedLong;

    /** Keeps the time linear in the size of the program, whatever its shape. */
    private long workLeft;

    Shrinking(Program program) {
        rowCount = program.rows;
        columnCount = program.columns;
        matrix = new LinkedMatrix(program.matrix);
        rows = matrix.rows;
        columns = matrix.columns;
        cost = program.cost.clone();
        lower = program.lower.clone();
        upper = program.upper.clone();
        removed = new boolean[lower.length];
        changed = new Worklist(lower.length);
        changedLong = new Worklist(lower.length);
        activities = new Activities(matrix, lower, upper);
        workLeft = 100L * (program.matrix.nonzeros() + lower.length);
        for (int k = lower.length - 1; k >= 0; k--) {
            touch(k);
        }
    }

    int logical(int row) {
        return columnCount + row;
    }

    boolean isEquation(int row) {
        return lower[logical(row)] == upper[logical(row)];
    }

    /** Whether a ≤ b, give or take rounding. */
    static boolean atMost(double a, double b) {
        return a <= b || (Double.isFinite(a) && a - b <= TOLERANCE * Math.abs(a) + 1e-12);
    }

    private void touch(int k) {
        workLeft--;
        if (k >= columnCount) {
            activities.forget(k - columnCount);
        }
        (length(k) > LONG_LINE ? changedLong : changed).add(k);
    }

    private int length(int k) {
        return k < columnCount ? columns.length[k] : rows.length[k - columnCount];
    }

    /** A variable whose row or column has changed, or −1. */
    int nextChanged() {
        while (!(changed.isEmpty() && changedLong.isEmpty()) && workLeft > 0 && !hopeless) {
            int k = (changed.isEmpty() ? changedLong : changed).remove();
            if (!removed[k]) {
                workLeft -= length(k);
                return k;
            }
        }
        return -1;
    }

    void removeRow(int i) {
        for (int entry = rows.first[i]; entry >= 0; entry = rows.next[entry]) {
            matrix.remove(entry);
            touch(columns.of[entry]);
        }
        removed[logical(i)] = true;
        removals++;
    }

    /** Removes column j, as if it had this value. */
    private void removeColumn(int j, double value) {
        for (int entry = columns.first[j]; entry >= 0; entry = columns.next[entry]) {
            shiftRow(rows.of[entry], -matrix.value[entry] * value);
            matrix.remove(entry);
        }
        removed[j] = true;
        removals++;
    }

    private void shiftRow(int i, double shift) {
        lower[logical(i)] += shift;
        upper[logical(i)] += shift;
        touch(logical(i));
    }

    /** Removes a column at a bound, which is the preferred one if it has two. */
    void fixColumn(int j, boolean preferUpper) {
        byte side = Status.nonbasic(lower[j], upper[j], preferUpper);
        reductions.add(new Reduction.FixedColumn(j, side, cost[j], matrix.copyOfColumn(j)));
        removeColumn(j, Status.value(side, lower[j], upper[j]));
    }

    /** Removes a row that can reach this limit only with each of its columns at a bound, and those columns. */
    void forceRow(int i, boolean atUpper) {
        Entries entries = matrix.copyOfRow(i);
        reductions.add(new Reduction.ForcingRow(logical(i), atUpper, entries));
        removeRow(i);
        for (int p = 0; p < entries.size; p++) {
            fixColumn(entries.index[p], atUpper == entries.value[p] < 0);
        }
    }

    /** Makes an inequality an equation at one of its limits. */
    void bindRow(int i, boolean atUpper) {
        int k = logical(i);
        reductions.add(new Reduction.BindingRow(k, atUpper));
        lower[k] = atUpper ? upper[k] : lower[k];
        upper[k] = lower[k];
        touch(k);
    }

    /** Replaces a row, whose activity is a multiple of variable k, by bounds on that variable. */
    void boundByRow(int i, int k, double multiple) {
        double least = (multiple > 0 ? lower : upper)[logical(i)] / multiple;
        double most = (multiple > 0 ? upper : lower)[logical(i)] / multiple;
        hopeless |= !atMost(least, upper[k]) || !atMost(lower[k], most);
        least = Math.min(least, upper[k]);
        most = Math.max(most, lower[k]);
        reductions.add(new Reduction.BoundingRow(logical(i), k, multiple, least > lower[k], most < upper[k]));
        removeRow(i);
        if (least > lower[k] || most < upper[k]) {
            lower[k] = Math.max(lower[k], least);
            upper[k] = Math.min(upper[k], most);
            touch(k);
            for (int entry = k < columnCount ? columns.first[k] : -1; entry >= 0; entry = columns.next[entry]) {
                touch(logical(rows.of[entry]));
            }
        }
    }

    /** Solves the entry's equation for the entry's column. What is left of the row keeps that column within its bounds. */
    void substitute(int entry) {
        int i = rows.of[entry];
        int j = columns.of[entry];
        double pivot = matrix.value[entry];
        double rightHandSide = lower[logical(i)];
        matrix.remove(entry);
        Entries others = matrix.copyOfColumn(j);
        reductions.add(new Reduction.Substitution(logical(i), j, pivot, cost[j], others));
        removeColumn(j, rightHandSide / pivot);
        for (int term = rows.first[i]; term >= 0; term = rows.next[term]) {
            int k = columns.of[term];
            double rate = -matrix.value[term] / pivot;
            double added = rate * cost[j];
            cost[k] = Math.abs(cost[k] + added) <= 1e-14 * Math.abs(added) ? 0 : cost[k] + added;
            for (int p = 0; p < others.size; p++) {
                matrix.add(others.index[p], k, rate * others.value[p]);
            }
            touch(k);
        }
        lower[logical(i)] = rightHandSide - pivot * (pivot > 0 ? upper[j] : lower[j]);
        upper[logical(i)] = rightHandSide - pivot * (pivot > 0 ? lower[j] : upper[j]);
        touch(logical(i));
    }
}
