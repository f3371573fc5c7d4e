package retort.lp.reformulation;

import java.util.ArrayList;
import java.util.List;
import retort.lp.LinearProgram;
import retort.lp.Sense;
import retort.lp.Terms;
import retort.lp.names.Names;

/**
 * The dual of min cᵀx, L ≤ Ax ≤ U, l ≤ x ≤ u is max Σ limit·multiplier subject to Aᵀy + z = c, with a multiplier for each
 * finite limit: at least 0 for a lower one, at most 0 for an upper one, and free for an equation. Maximizing turns these signs
 * round. The multiplier of a bound of 0 has no cost, so it is dropped and leaves an inequality, as in the textbook form.
 */
public final class Dual {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final boolean minimizes;
    private final LinearProgram.Builder dual = LinearProgram.builder();

    private Dual(LinearProgram primal) {
        minimizes = primal.sense() == Sense.MINIMIZE;
        dual.name(primal.name())
                .sense(minimizes ? Sense.MAXIMIZE : Sense.MINIMIZE)
                .objectiveConstant(primal.objectiveConstant());
    }

    /** The dual, whose rows are named for the program's columns and whose columns, the shadow prices, for its rows. */
    public static LinearProgram of(LinearProgram primal) {
        Dual work = new Dual(primal);
        for (int j = 0; j < primal.columnCount(); j++) {
            work.addRow(primal, j);
        }
        for (int i = 0; i < primal.rowCount(); i++) {
            Terms terms = primal.row(i);
            for (int multiplier :
                    work.addMultipliers(primal.rowName(i), primal.rowLower(i), primal.rowUpper(i), false)) {
                for (int k = 0; k < terms.size(); k++) {
                    work.dual.coefficient(terms.index(k), multiplier, terms.value(k));
                }
            }
        }
        for (int j = 0; j < primal.columnCount(); j++) {
            double lower = primal.columnLower(j);
            double upper = primal.columnUpper(j);
            for (int multiplier : work.addMultipliers(
                    primal.columnName(j),
                    lower == 0 ? -INFINITY : lower,
                    upper == 0 && lower != 0 ? INFINITY : upper,
                    true)) {
                work.dual.coefficient(j, multiplier, 1);
            }
        }
        return work.dual.build();
    }

    private void addRow(LinearProgram primal, int column) {
        double cost = primal.cost(column);
        boolean fromZero = primal.columnLower(column) == 0;
        if (fromZero || primal.columnUpper(column) == 0) {
            boolean atMost = fromZero == minimizes;
            dual.addRow(primal.columnName(column), atMost ? -INFINITY : cost, atMost ? cost : INFINITY);
        } else {
            dual.addRow(primal.columnName(column), cost, cost);
        }
    }

    private List<Integer> addMultipliers(String name, double lower, double upper, boolean ofBounds) {
        if (lower == upper) {
            return List.of(dual.addColumn(
                    Names.fresh(ofBounds ? name + "_fixed" : name, dual::columnIndex), lower, -INFINITY, INFINITY));
        }
        boolean suffixed = ofBounds || Double.isFinite(upper - lower);
        List<Integer> columns = new ArrayList<>();
        if (Double.isFinite(lower)) {
            columns.add(addSigned(suffixed ? name + "_lower" : name, lower, minimizes));
        }
        if (Double.isFinite(upper)) {
            columns.add(addSigned(suffixed ? name + "_upper" : name, upper, !minimizes));
        }
        return columns;
    }

    private int addSigned(String name, double cost, boolean positive) {
        return dual.addColumn(
                Names.fresh(name, dual::columnIndex), cost, positive ? 0 : -INFINITY, positive ? INFINITY : 0);
    }
}
