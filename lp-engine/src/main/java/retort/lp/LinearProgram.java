package retort.lp;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import retort.lp.names.Names;
import retort.lp.sparse.Program;
import retort.lp.sparse.SparseMatrix;

/**
 * Minimize or maximize cᵀx + c₀ subject to L ≤ Ax ≤ U and l ≤ x ≤ u. Columns are variables and rows are constraints,
 * each numbered from 0 in the order they were added. An absent bound is an infinity, and an equation has L = U.
 * Immutable: {@link #toBuilder()} starts a changed copy.
 */
public final class LinearProgram {
    private final String name;
    private final String objectiveName;
    private final Sense sense;
    private final double objectiveConstant;
    private final Names columnNames;
    private final Names rowNames;
    private final double[] cost;
    private final double[] columnLower;
    private final double[] columnUpper;
    private final double[] rowLower;
    private final double[] rowUpper;
    private final SparseMatrix matrix;
    private volatile @Nullable SparseMatrix transpose;

    private LinearProgram(Builder builder) {
        name = builder.name;
        objectiveName = builder.objectiveName;
        sense = builder.sense;
        objectiveConstant = builder.objectiveConstant;
        columnNames = builder.columnNames;
        rowNames = builder.rowNames;
        matrix = builder.matrix;
        cost = Arrays.copyOf(builder.cost, matrix.columns);
        columnLower = Arrays.copyOf(builder.columnLower, matrix.columns);
        columnUpper = Arrays.copyOf(builder.columnUpper, matrix.columns);
        rowLower = Arrays.copyOf(builder.rowLower, matrix.rows);
        rowUpper = Arrays.copyOf(builder.rowUpper, matrix.rows);
    }

    /** Starts an empty program that minimizes. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts a copy of this program. Rows and columns keep their numbers, so a {@link Basis} of this one fits it. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    /** The model's name, which may be empty. */
    public String name() {
        return name;
    }

    /** The name of the objective in files and reports. */
    public String objectiveName() {
        return objectiveName;
    }

    /** Whether the objective is minimized or maximized. */
    public Sense sense() {
        return sense;
    }

    /** The constant c₀ of the objective. */
    public double objectiveConstant() {
        return objectiveConstant;
    }

    /** The number of variables. */
    public int columnCount() {
        return matrix.columns;
    }

    /** The number of constraints. */
    public int rowCount() {
        return matrix.rows;
    }

    /** The number of nonzero coefficients in the constraints. */
    public int nonzeroCount() {
        return matrix.nonzeros();
    }

    /** The name that the column was given, or else one such as C1. */
    public String columnName(int column) {
        return columnNames.get(column);
    }

    /** The name that the row was given, or else one such as R1. */
    public String rowName(int row) {
        return rowNames.get(row);
    }

    /** The number of the column with this name, or −1. */
    public int columnIndex(String columnName) {
        return columnNames.indexOf(columnName);
    }

    /** The number of the row with this name, or −1. */
    public int rowIndex(String rowName) {
        return rowNames.indexOf(rowName);
    }

    /** The column's coefficient in the objective. */
    public double cost(int column) {
        return cost[column];
    }

    /** The lower bound l, or −∞. */
    public double columnLower(int column) {
        return columnLower[column];
    }

    /** The upper bound u, or +∞. */
    public double columnUpper(int column) {
        return columnUpper[column];
    }

    /** The lower limit L, or −∞. */
    public double rowLower(int row) {
        return rowLower[row];
    }

    /** The upper limit U, or +∞. */
    public double rowUpper(int row) {
        return rowUpper[row];
    }

    /** The column's coefficients, by row. */
    public Terms column(int column) {
        return new Terms(matrix, column);
    }

    /** The row's coefficients, by column. The first call makes a copy of the matrix by rows. */
    public Terms row(int row) {
        SparseMatrix byRows = transpose;
        if (byRows == null) {
            byRows = matrix.transpose();
            transpose = byRows;
        }
        return new Terms(byRows, row);
    }

    /** One entry of A, which is 0 if none was set. */
    public double coefficient(int row, int column) {
        Objects.checkIndex(row, matrix.rows);
        Objects.checkIndex(column, matrix.columns);
        int p = Arrays.binarySearch(matrix.index, matrix.start[column], matrix.start[column + 1], row);
        return p < 0 ? 0 : matrix.value[p];
    }

    /** This program as the solver takes it: a minimization without a constant. */
    Program minimization() {
        double[] signedCost = new double[cost.length];
        for (int j = 0; j < cost.length; j++) {
            signedCost[j] = sense.sign() * cost[j];
        }
        return new Program(matrix, signedCost, joined(columnLower, rowLower), joined(columnUpper, rowUpper));
    }

    private static double[] joined(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    /**
     * Collects a program. It can go on being changed after {@link #build()}. NaN, an infinite cost or coefficient, a lower
     * bound of +∞, an upper bound of −∞ and a name used twice throw {@link IllegalArgumentException}. A lower bound above
     * the upper one is allowed, and makes the program infeasible.
     */
    public static final class Builder {
        private final MatrixEdits edits = new MatrixEdits();
        private String name = "";
        private String objectiveName = "objective";
        private Sense sense = Sense.MINIMIZE;
        private double objectiveConstant;
        private Names columnNames;
        private Names rowNames;
        private boolean namesShared;
        private double[] cost;
        private double[] columnLower;
        private double[] columnUpper;
        private double[] rowLower;
        private double[] rowUpper;
        private SparseMatrix matrix;

        private Builder() {
            columnNames = new Names("column", "C");
            rowNames = new Names("row", "R");
            cost = new double[8];
            columnLower = new double[8];
            columnUpper = new double[8];
            rowLower = new double[8];
            rowUpper = new double[8];
            matrix = new SparseMatrix(0, 0, new int[1], new int[0], new double[0]);
        }

        private Builder(LinearProgram program) {
            name = program.name;
            objectiveName = program.objectiveName;
            sense = program.sense;
            objectiveConstant = program.objectiveConstant;
            columnNames = program.columnNames;
            rowNames = program.rowNames;
            namesShared = true;
            cost = program.cost.clone();
            columnLower = program.columnLower.clone();
            columnUpper = program.columnUpper.clone();
            rowLower = program.rowLower.clone();
            rowUpper = program.rowUpper.clone();
            matrix = program.matrix;
        }

        /** Names the model. */
        public Builder name(String modelName) {
            name = Objects.requireNonNull(modelName);
            return this;
        }

        /** Names the objective, which is otherwise called "objective". */
        public Builder objectiveName(String rowName) {
            objectiveName = Objects.requireNonNull(rowName);
            return this;
        }

        /** Says whether to minimize or to maximize. */
        public Builder sense(Sense direction) {
            sense = Objects.requireNonNull(direction);
            return this;
        }

        /** Sets the constant c₀ of the objective. */
        public Builder objectiveConstant(double constant) {
            objectiveConstant = finite("the objective's constant", constant);
            return this;
        }

        /** Adds a variable and returns its number. Without a name it is called C1, C2 and so on. */
        public int addColumn(@Nullable String columnName, double unitCost, double lower, double upper) {
            finite("a cost", unitCost);
            checkBounds(lower, upper);
            ownNames();
            int column = columnNames.size();
            columnNames.add(columnName);
            cost = put(cost, column, unitCost);
            columnLower = put(columnLower, column, lower);
            columnUpper = put(columnUpper, column, upper);
            return column;
        }

        /** Adds a constraint with no terms yet and returns its number. Without a name it is called R1, R2 and so on. */
        public int addRow(@Nullable String rowName, double lower, double upper) {
            checkBounds(lower, upper);
            ownNames();
            int row = rowNames.size();
            rowNames.add(rowName);
            rowLower = put(rowLower, row, lower);
            rowUpper = put(rowUpper, row, upper);
            return row;
        }

        /** Sets one coefficient, in place of what was there. */
        public Builder coefficient(int row, int column, double value) {
            return edit(row, column, value, true);
        }

        /** Adds to one coefficient, as when a variable appears twice in a constraint. */
        public Builder addTerm(int row, int column, double value) {
            return edit(row, column, value, false);
        }

        /** Sets a column's coefficient in the objective. */
        public Builder cost(int column, double unitCost) {
            cost[Objects.checkIndex(column, columnCount())] = finite("a cost", unitCost);
            return this;
        }

        /** Sets both bounds of a column. */
        public Builder columnBounds(int column, double lower, double upper) {
            checkBounds(lower, upper);
            columnLower[Objects.checkIndex(column, columnCount())] = lower;
            columnUpper[column] = upper;
            return this;
        }

        /** Sets both limits of a row. */
        public Builder rowBounds(int row, double lower, double upper) {
            checkBounds(lower, upper);
            rowLower[Objects.checkIndex(row, rowCount())] = lower;
            rowUpper[row] = upper;
            return this;
        }

        /** The number of variables. */
        public int columnCount() {
            return columnNames.size();
        }

        /** The number of constraints. */
        public int rowCount() {
            return rowNames.size();
        }

        /** The number of the column with this name, or −1. */
        public int columnIndex(String columnName) {
            return columnNames.indexOf(columnName);
        }

        /** The number of the row with this name, or −1. */
        public int rowIndex(String rowName) {
            return rowNames.indexOf(rowName);
        }

        /** The column's coefficient in the objective. */
        public double cost(int column) {
            return cost[Objects.checkIndex(column, columnCount())];
        }

        /** The lower bound l, or −∞. */
        public double columnLower(int column) {
            return columnLower[Objects.checkIndex(column, columnCount())];
        }

        /** The upper bound u, or +∞. */
        public double columnUpper(int column) {
            return columnUpper[Objects.checkIndex(column, columnCount())];
        }

        /** The lower limit L, or −∞. */
        public double rowLower(int row) {
            return rowLower[Objects.checkIndex(row, rowCount())];
        }

        /** The upper limit U, or +∞. */
        public double rowUpper(int row) {
            return rowUpper[Objects.checkIndex(row, rowCount())];
        }

        /** The program as it now stands. Terms whose sum overflows throw {@link IllegalArgumentException}. */
        public LinearProgram build() {
            matrix = edits.applyTo(matrix, rowCount(), columnCount());
            namesShared = true;
            return new LinearProgram(this);
        }

        private Builder edit(int row, int column, double value, boolean replace) {
            Objects.checkIndex(row, rowCount());
            Objects.checkIndex(column, columnCount());
            edits.record(row, column, finite("a coefficient", value), replace);
            return this;
        }

        /** Names are copied only when one is added, so a changed number costs no hashing. */
        private void ownNames() {
            if (namesShared) {
                columnNames = columnNames.copy();
                rowNames = rowNames.copy();
                namesShared = false;
            }
        }

        private static double[] put(double[] array, int index, double value) {
            double[] roomy = index < array.length ? array : Arrays.copyOf(array, 2 * index + 1);
            roomy[index] = value;
            return roomy;
        }

        private static double finite(String what, double value) {
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException(what + " must be finite, but is " + value);
            }
            return value;
        }

        private static void checkBounds(double lower, double upper) {
            if (!(lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY)) {
                throw new IllegalArgumentException(
                        "bounds must be numbers, the lower below +∞ and the upper above −∞, but are " + lower + " and "
                                + upper);
            }
        }
    }
}
