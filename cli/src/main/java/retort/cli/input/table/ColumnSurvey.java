package retort.cli.input.table;

import org.jspecify.annotations.Nullable;

/** What a whole column says about how its numbers are written. */
final class ColumnSurvey {
    private static final int ENOUGH = 1000;

    /** How many cells can be read only with a decimal point, and only with a decimal comma. */
    int points;

    int commas;

    /** The first row with a cell such as 1,234 that can be read both ways. */
    @Nullable
    Row doubtful;

    /** Whether a cell is a whole number of three digits, beside which 1.002 would rather be a thousand and two. */
    boolean hasHundreds;

    /** The unit that most numbers carry, by the majority vote of Boyer and Moore. */
    String unit = "";

    private int unitLead;

    /** Whether so many bare numbers have had one decimal mark, and none the other, that more of them tell nothing. */
    boolean isSettled() {
        return unit.isEmpty() && points + commas >= ENOUGH && Math.min(points, commas) == 0;
    }

    void add(Row row, int column) {
        if (isSettled() && !Double.isNaN(PlainNumber.of(row.cell(column), points > 0 ? '.' : ','))) {
            unitLead++;
            return;
        }
        Numeral numeral = Numeral.of(row.cell(column));
        if (numeral == null) {
            return;
        }
        if (unitLead == 0) {
            unit = numeral.unit();
        }
        unitLead += unit.equals(numeral.unit()) ? 1 : -1;
        if (!numeral.hasMark()) {
            hasHundreds |= numeral.digits().length() == 3 && numeral.digits().charAt(0) > '0';
        } else if (numeral.hasOnlyADecimalPoint()) {
            points++;
        } else if (numeral.plain('.') == null) {
            commas++;
        } else if (numeral.plain(',') == null) {
            points++;
        } else if (doubtful == null) {
            doubtful = row;
        }
    }
}
