package retort.cli.input.table;

import java.util.ArrayList;
import java.util.List;

/** How each column of a table writes its numbers. A column that does not show it follows the others. */
final class NumberFormats {
    private final TableFile.Options options;
    private final String separator;
    private final List<ColumnSurvey> columns = new ArrayList<>();

    NumberFormats(TableFile.Options options, String separator) {
        this.options = options;
        this.separator = separator;
    }

    void survey(Row row) {
        for (int i = 0; i < row.cells().size(); i++) {
            if (i == columns.size()) {
                columns.add(new ColumnSurvey());
            }
            columns.get(i).add(row, i);
        }
    }

    String unit(int column) {
        return column < columns.size() ? columns.get(column).unit : "";
    }

    /** The number in a cell of a long and regular column, or NaN if it takes more care to read. */
    double plainNumber(Row row, int index) {
        if (index >= columns.size()
                || !options.decimal().isEmpty()
                || !columns.get(index).isSettled()) {
            return Double.NaN;
        }
        return PlainNumber.of(row.cell(index), columns.get(index).points > 0 ? '.' : ',');
    }

    boolean hasDecimalPoints() {
        return columns.stream().anyMatch(column -> column.points > 0);
    }

    boolean usesDecimalCommas() {
        return options.decimal().isEmpty()
                ? columns.stream().anyMatch(column -> column.commas > column.points)
                : options.decimal().equals(",");
    }

    /** The column's decimal mark. A cell that could be read either way, and that nothing settles, is refused. */
    char decimalMark(int index, Refusal refusal) {
        if (!options.decimal().isEmpty()) {
            return options.decimal().charAt(0);
        }
        ColumnSurvey column = columns.get(index);
        Row doubtful = column.doubtful;
        if (column.points + column.commas > 0 || doubtful == null) {
            return column.commas > column.points ? ',' : '.';
        }
        if (hasDecimalPoints() != usesDecimalCommas()) {
            return hasDecimalPoints() ? '.' : ',';
        }
        String cell = doubtful.cell(index);
        char mark = cell.indexOf(',') >= 0 ? ',' : '.';
        // Semicolons go with decimal commas, and the other separators with points.
        boolean usual = mark == ',' ? separator.equals(";") : !separator.equals(";");
        if ((usual && mark == '.' && separator.equals(",")) || (!column.hasHundreds && (usual || mark == '.'))) {
            return mark;
        }
        throw refusal.at(
                doubtful,
                index,
                "\"" + cell + "\" is ambiguous: the " + (mark == ',' ? "comma" : "point")
                        + " may be a decimal mark or stand between thousands, and no other cell shows which; "
                        + options.remedy());
    }
}
