package retort.lp.format;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import retort.lp.LinearProgram;
import retort.lp.names.Names;

/**
 * A model restated in the part of a format on which GLPK, CLP and Retort agree, with the same optimum. They differ on the
 * sign of an objective's constant, so that becomes the cost of a column fixed at 1. GLPK has no rows with two limits in
 * LP format, and MPS none whose limits cross, so those become an equation with a bounded column.
 */
final class Portable {
    static final int FIXED_NAME = 8;
    /** CLP's limit in LP format. */
    private static final int LONGEST_NAME = 100;

    private final LpFormat format;
    private final List<String> warnings = new ArrayList<>();
    private final LinearProgram program;
    private final List<String> columnNames;
    /** The objective's name comes last, since it must differ from every row's. */
    private final List<String> rowNames;

    Portable(LinearProgram original, LpFormat format) {
        this.format = format;
        program = restated(original);
        columnNames = legalNames(program.columnCount(), program::columnName, "C");
        int rows = program.rowCount();
        rowNames = legalNames(rows + 1, i -> i < rows ? program.rowName(i) : objectiveLabel(), "R");
    }

    LinearProgram program() {
        return program;
    }

    String columnName(int column) {
        return columnNames.get(column);
    }

    String rowName(int row) {
        return rowNames.get(row);
    }

    String objectiveName() {
        return rowNames.get(program.rowCount());
    }

    /** The model's name as one word. */
    String name() {
        return program.name().isBlank() ? "MODEL" : legal(program.name().strip());
    }

    void warn(String sentence) {
        warnings.add(sentence);
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    private String objectiveLabel() {
        // The default name is one letter too long for the columns of MPS.
        return format != LpFormat.LP && program.objectiveName().equals("objective") ? "OBJ" : program.objectiveName();
    }

    private LinearProgram restated(LinearProgram original) {
        LinearProgram.Builder model = original.toBuilder();
        if (original.objectiveConstant() != 0 || original.columnCount() == 0) {
            model.objectiveConstant(0)
                    .addColumn(Names.fresh("CONSTANT", model::columnIndex), original.objectiveConstant(), 1, 1);
        }
        boolean limited = false;
        for (int i = 0; i < original.rowCount(); i++) {
            double lower = original.rowLower(i);
            double upper = original.rowUpper(i);
            limited |= Double.isFinite(lower) || Double.isFinite(upper);
            if (lower > upper || (format == LpFormat.LP && lower < upper && Double.isFinite(upper - lower))) {
                int activity = model.addColumn(
                        Names.fresh("range_" + original.rowName(i), model::columnIndex), 0, lower, upper);
                model.coefficient(i, activity, -1).rowBounds(i, 0, 0);
            }
        }
        if (!limited && format == LpFormat.LP) {
            model.addRow(null, 0, Double.POSITIVE_INFINITY); // GLPK wants at least one constraint.
        }
        return model.build();
    }

    /** Names that are legal stay. The rest are mended or, if that would repeat a name, numbered. */
    private List<String> legalNames(int count, IntFunction<String> original, String prefix) {
        String[] names = new String[count];
        Set<String> taken = new HashSet<>();
        for (int k = 0; k < count; k++) {
            String name = original.apply(k);
            names[k] = legal(name).equals(name) && taken.add(name) ? name : "";
        }
        int changed = 0;
        int serial = 0;
        String example = "";
        for (int k = 0; k < count; k++) {
            if (names[k].isEmpty()) {
                names[k] = legal(original.apply(k));
                while (!taken.add(names[k])) {
                    serial = Math.max(serial, k) + 1;
                    names[k] = prefix + serial;
                }
                example = changed++ > 0 ? example : Lines.quote(original.apply(k)) + " to " + Lines.quote(names[k]);
            }
        }
        if (changed > 0) {
            warn("The format cannot hold the names of " + changed + " of the "
                    + (prefix.equals("C") ? "columns" : "rows") + ", so they were changed, as " + example + ".");
        }
        return List.of(names);
    }

    private String legal(String name) {
        StringBuilder legal = new StringBuilder();
        for (char c : name.toCharArray()) {
            boolean allowed = format == LpFormat.LP
                    ? c < 0x80 && (Character.isLetterOrDigit(c) || "!#$%&(),.;?@_{}~".indexOf(c) >= 0)
                    : c > ' ' && c < 0x7f && c != '\'';
            legal.append(allowed ? c : c == '[' ? '(' : c == ']' ? ')' : '_');
        }
        String neverFirst = format == LpFormat.LP ? "0123456789.," : "$*+-";
        if (name.isEmpty()
                || neverFirst.indexOf(name.charAt(0)) >= 0
                || (format == LpFormat.LP && LpHeaders.isReserved(name))) {
            legal.insert(0, '_');
        }
        return legal.substring(0, Math.min(legal.length(), format == LpFormat.FIXED_MPS ? FIXED_NAME : LONGEST_NAME));
    }
}
