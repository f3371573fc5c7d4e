package retort.lp.reformulation;

import java.util.ArrayList;
import java.util.List;
import retort.lp.LinearProgram;
import retort.lp.Terms;
import retort.lp.Variable;
import retort.lp.names.Names;

/**
 * A program restated as Ax = b, x ≥ 0, b ≥ 0, with the same sense and optimum. Each inequality gets a slack, each bound other
 * than 0 becomes an equation, and a variable that may be negative becomes x⁺ − x⁻. Nothing is shifted, so every number is the
 * program's own or its negative, and none is rounded.
 */
public final class StandardForm {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /**
     * Where an equation came from.
     *
     * @param limited the row, or the column with a bound
     * @param sign −1 if it was negated to make its right side positive, and otherwise 1
     * @param slack its slack's column, or −1
     */
    public record Origin(Variable limited, int sign, int slack) {}

    private final LinearProgram original;
    private final LinearProgram.Builder builder = LinearProgram.builder();
    private final LinearProgram program;
    private final int[] plus;
    private final int[] minus;
    private final List<Origin> origins = new ArrayList<>();

    public StandardForm(LinearProgram original) {
        this.original = original;
        builder.name(original.name())
                .objectiveName(original.objectiveName())
                .sense(original.sense())
                .objectiveConstant(original.objectiveConstant());
        plus = new int[original.columnCount()];
        minus = new int[original.columnCount()];
        for (int j = 0; j < plus.length; j++) {
            boolean negative = original.columnLower(j) < 0;
            String name = original.columnName(j);
            plus[j] = negative && original.columnUpper(j) <= 0
                    ? -1
                    : addColumn(negative ? name + "_plus" : name, original.cost(j));
            minus[j] = negative ? addColumn(name + "_minus", 0 - original.cost(j)) : -1;
        }
        for (int i = 0; i < original.rowCount(); i++) {
            addEquations(Variable.row(i), original.rowLower(i), original.rowUpper(i));
        }
        for (int j = 0; j < plus.length; j++) {
            double lower = original.columnLower(j);
            double upper = original.columnUpper(j);
            addEquations(
                    Variable.column(j), lower == 0 ? -INFINITY : lower, upper == 0 && plus[j] < 0 ? INFINITY : upper);
        }
        program = builder.build();
    }

    public LinearProgram program() {
        return program;
    }

    /** The column of the positive part of an original column, or −1 if it is never positive. */
    public int positivePart(int column) {
        return plus[column];
    }

    /** The column of the negative part of an original column, or −1 if it is never negative. */
    public int negativePart(int column) {
        return minus[column];
    }

    public Origin origin(int equation) {
        return origins.get(equation);
    }

    private int addColumn(String name, double cost) {
        return builder.addColumn(Names.fresh(name, builder::columnIndex), cost, 0, INFINITY);
    }

    private void addEquations(Variable limited, double lower, double upper) {
        String name = limited.name(original);
        if (lower == upper) {
            addEquation(limited, limited.isRow() ? name : name + "_fixed", lower, 0);
            return;
        }
        boolean suffixed = !limited.isRow() || Double.isFinite(upper - lower);
        if (Double.isFinite(lower)) {
            addEquation(limited, suffixed ? name + "_lower" : name, lower, -1);
        }
        if (Double.isFinite(upper)) {
            addEquation(limited, suffixed ? name + "_upper" : name, upper, 1);
        }
    }

    private void addEquation(Variable limited, String name, double limit, int slackSign) {
        // Where the right side is 0 either sign will do, and a slack of +1 can start in the basis.
        int sign = limit < 0 || (limit == 0 && slackSign < 0) ? -1 : 1;
        int row = builder.addRow(Names.fresh(name, builder::rowIndex), Math.abs(limit), Math.abs(limit));
        if (limited.isRow()) {
            Terms terms = original.row(limited.index());
            for (int k = 0; k < terms.size(); k++) {
                addTerm(row, terms.index(k), sign * terms.value(k));
            }
        } else {
            addTerm(row, limited.index(), sign);
        }
        int slack = slackSign == 0 ? -1 : addColumn("s_" + name, 0);
        if (slack >= 0) {
            builder.coefficient(row, slack, sign * slackSign);
        }
        origins.add(new Origin(limited, sign, slack));
    }

    private void addTerm(int row, int column, double value) {
        if (plus[column] >= 0) {
            builder.coefficient(row, plus[column], value);
        }
        if (minus[column] >= 0) {
            builder.coefficient(row, minus[column], -value);
        }
    }
}
