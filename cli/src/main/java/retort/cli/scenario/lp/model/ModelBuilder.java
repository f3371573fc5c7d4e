package retort.cli.scenario.lp.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import retort.cli.input.InputException;
import retort.cli.input.Node;
import retort.cli.view.Numbers;
import retort.lp.LinearProgram;
import retort.lp.Sense;
import retort.lp.names.Names;

/**
 * Turns sums into rows and columns. A maximum m = max(a, b) becomes a column t with rows t ≥ a and t ≥ b, which is exact
 * wherever a smaller m is never worse (the epigraph form). A soft constraint gets a column, at its
 * penalty, for each direction in which it can be missed.
 */
final class ModelBuilder {
    /** From this size on a bound is infinite, as in LP files, and a coefficient is refused. */
    static final double INFINITE = 1e30;

    private static final int MOST_COLUMNS = 400_000;
    private static final int MOST_CASES = 100_000;
    private static final int OBJECTIVE = -1;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    final LinearProgram.Builder program;
    private final Sense sense;
    private final BitSet addedColumns = new BitSet();
    private final BitSet addedRows = new BitSet();
    private final BitSet softRows = new BitSet();
    private final Map<Integer, Sum> leftSides;
    private int cases;

    ModelBuilder(Model start) {
        program = start.program().toBuilder();
        sense = start.program().sense();
        addedColumns.or(start.addedColumns);
        addedRows.or(start.addedRows);
        cases = addedRows.cardinality();
        softRows.or(start.softRows);
        leftSides = new HashMap<>(start.leftSides);
    }

    Model build() {
        return new Model(
                program.build(),
                (BitSet) addedColumns.clone(),
                (BitSet) addedRows.clone(),
                Map.copyOf(leftSides),
                (BitSet) softRows.clone());
    }

    void objective(Sum sum, Node text) {
        program.objectiveConstant(checked(sum.constant(), text));
        addTerms(OBJECTIVE, sum, 1, "objective", text);
        requireConvex(sum, sense == Sense.MINIMIZE ? 1 : -1, text, "in this objective");
    }

    /** Adds a constraint, which is soft if it has a penalty, and returns its row. */
    int constraint(String name, Constraint constraint, @Nullable Node penalty, Node text) {
        double lower = constraint.lower() <= -INFINITE ? -INFINITY : checked(constraint.lower(), text);
        double upper = constraint.upper() >= INFINITE ? INFINITY : checked(constraint.upper(), text);
        Sum left = constraint.left();
        if (program.rowIndex(name) >= 0) {
            throw text.error("the model already has a constraint named \"" + name + "\"");
        }
        int row = program.addRow(name, lower, upper);
        String place =
                lower > -INFINITY && upper < INFINITY ? "in an equation or between two limits" : "in this constraint";
        if (upper < INFINITY) {
            requireConvex(left, 1, text, place);
        }
        if (lower > -INFINITY) {
            requireConvex(left, -1, text, place);
        }
        addTerms(row, left, 1, name, text);
        if (penalty != null) {
            double cost = checked(penalty.number(), penalty) * (sense == Sense.MINIMIZE ? 1 : -1);
            if (lower > -INFINITY) {
                program.coefficient(row, addedColumn(name + "~under", cost, 0, text), 1);
            }
            if (upper < INFINITY) {
                program.coefficient(row, addedColumn(name + "~over", cost, 0, text), -1);
            }
            softRows.set(row);
        }
        if (penalty != null || !left.maxima().isEmpty()) {
            leftSides.put(row, left.times(1));
        }
        return row;
    }

    /** Sets one coefficient, in place of what was there. */
    void coefficient(int row, int column, String variable, Node value) {
        program.coefficient(row, column, checked(value.number(), value));
        leftSides.computeIfPresent(
                row,
                (key, left) -> left.times(1)
                        .add(Sum.of(variable), value.number() - left.terms().getOrDefault(variable, 0.0)));
    }

    /** Refuses a maximum that would gain by growing, where {@code direction} times the sum is held down. */
    private static void requireConvex(Sum sum, int direction, Node text, String place) {
        for (Sum.Maximum maximum : sum.maxima()) {
            if (direction * maximum.factor() < 0) {
                String allowed = maximum.function().equals("min")
                        ? "maximized or kept above a limit. Here it could be pushed down"
                        : "minimized or kept below a limit. Here it could be pushed up";
                throw new InputException(
                        text.location().within(maximum.index()),
                        maximum.function() + " does not stay linear " + place + ": it may only be " + allowed
                                + ", which is a choice between cases (not convex) and needs integer variables");
            }
            for (Sum argument : maximum.arguments()) {
                requireConvex(argument, 1, text, "inside " + maximum.function());
            }
        }
    }

    private void addTerms(int row, Sum sum, double factor, String owner, Node text) {
        sum.terms().forEach((name, value) -> addTerm(row, column(name, text), checked(factor * value, text)));
        for (Sum.Maximum maximum : sum.maxima()) {
            cases += maximum.arguments().size();
            if (cases > MOST_CASES) {
                throw text.error("abs, max and min have too many cases: the limit is " + Numbers.count(MOST_CASES));
            }
            String name = owner + "~" + maximum.function() + (maximum.index() + 1);
            int bound = addedColumn(name, 0, -INFINITY, text);
            addTerm(row, bound, checked(factor * maximum.factor(), text));
            int count = 0;
            for (Sum argument : maximum.arguments()) {
                String caseName = Names.fresh(name + "." + ++count, program::rowIndex);
                int above = program.addRow(caseName, checked(argument.constant(), text), INFINITY);
                addedRows.set(above);
                program.coefficient(above, bound, 1);
                addTerms(above, argument, -1, owner, text);
            }
        }
    }

    private void addTerm(int row, int column, double value) {
        if (row == OBJECTIVE) {
            program.cost(column, value);
        } else {
            program.coefficient(row, column, value);
        }
    }

    /** The column of a variable, which is added if it is new. */
    int column(String name, Node text) {
        int column = program.columnIndex(name);
        if (column >= 0 && addedColumns.get(column)) {
            throw text.error("the name \"" + name + "\" is taken by a modelling aid");
        } else if (column < 0 && program.columnCount() >= MOST_COLUMNS) {
            throw text.error("too many variables: the limit is " + Numbers.count(MOST_COLUMNS));
        }
        return column >= 0 ? column : program.addColumn(name, 0, 0, INFINITY);
    }

    private int addedColumn(String name, double cost, double lower, Node text) {
        int column = column(Names.fresh(name, program::columnIndex), text);
        program.cost(column, cost).columnBounds(column, lower, INFINITY);
        addedColumns.set(column);
        return column;
    }

    static double checked(double value, Node where) {
        if (!(Math.abs(value) < INFINITE)) {
            throw where.error("holds a number that is too large: the limit is 1e30");
        }
        return value + 0.0;
    }
}
