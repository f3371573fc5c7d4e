package retort.cli.scenario.lp.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import retort.cli.input.InputException;
import retort.cli.input.Location;
import retort.cli.input.Suggestions;
import retort.lp.LinearProgram;
import retort.lp.Solution;

/** A linear program that knows which of its rows and columns the user wrote, and which only serve a modelling aid. */
public final class Model {
    private final LinearProgram program;
    final BitSet addedColumns;
    final BitSet addedRows;
    /** The left side as written, for each row that has added columns in it. */
    final Map<Integer, Sum> leftSides;

    final BitSet softRows;

    public Model(LinearProgram program) {
        this(program, new BitSet(), new BitSet(), Map.of(), new BitSet());
    }

    Model(LinearProgram program, BitSet addedColumns, BitSet addedRows, Map<Integer, Sum> leftSides, BitSet softRows) {
        this.program = program;
        this.addedColumns = addedColumns;
        this.addedRows = addedRows;
        this.leftSides = leftSides;
        this.softRows = softRows;
    }

    public LinearProgram program() {
        return program;
    }

    /** The columns that the user wrote. */
    public int[] variables() {
        return IntStream.range(0, program.columnCount())
                .filter(j -> !addedColumns.get(j))
                .toArray();
    }

    /** The rows that the user wrote. */
    public int[] constraints() {
        return IntStream.range(0, program.rowCount())
                .filter(i -> !addedRows.get(i))
                .toArray();
    }

    List<String> variableNames() {
        return Arrays.stream(variables()).mapToObj(program::columnName).toList();
    }

    /** The column of this name; if there is none, {@code where} is blamed. */
    public int variable(String name, Location where) {
        int column = program.columnIndex(name);
        if (column < 0 || addedColumns.get(column)) {
            throw new InputException(
                    where, "the model has no variable \"" + name + "\"" + Suggestions.hint(name, variableNames()));
        }
        return column;
    }

    /** The row of this name; if there is none, {@code where} is blamed. */
    public int constraint(String name, Location where) {
        int row = program.rowIndex(name);
        if (row < 0 || addedRows.get(row)) {
            List<String> names =
                    Arrays.stream(constraints()).mapToObj(program::rowName).toList();
            throw new InputException(
                    where, "the model has no constraint \"" + name + "\"" + Suggestions.hint(name, names));
        }
        return row;
    }

    public boolean isSoft(int row) {
        return softRows.get(row);
    }

    /** The value of a row's left side as written. An added column may stand above the maximum that it bounds. */
    public double activity(int row, Solution solution) {
        Sum left = leftSides.get(row);
        return left == null ? solution.activity(row) : left.valueAt(name -> solution.value(program.columnIndex(name)));
    }

    /** The distance from that value to the nearer limit, which is negative by as much as a soft constraint is missed. */
    public double slack(int row, Solution solution) {
        if (!leftSides.containsKey(row)) {
            return solution.slack(row);
        }
        double activity = activity(row, solution);
        double slack = Math.min(activity - program.rowLower(row), program.rowUpper(row) - activity);
        return Math.abs(slack) < 1e-12 * (1 + Math.abs(activity)) ? 0 : slack;
    }
}
