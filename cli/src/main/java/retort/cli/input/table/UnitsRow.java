package retort.cli.input.table;

import java.util.regex.Pattern;

/** The row of units that may stand under the headings. */
final class UnitsRow {
    private static final Pattern UNIT =
            Pattern.compile("[(\\[].*[)\\]]|(?i)[-%]?|m?s|secs?|seconds|mins?|minutes|h|hrs?|hours|d|days?|hh:mm(:ss)?"
                    + "|[^ ]{1,6}/[^ ]{1,8}|°.|pp[mb]|m?v|m?au|units?|m3|m\\^3|m³|m?l|k");

    /** What stands under the heading of a column that has no unit. */
    private static final Pattern NO_UNIT = Pattern.compile("(?i)-?|units?");

    private UnitsRow() {}

    /** Whether the row holds no value, and at least half of its cells are units or repeat those of the row above. */
    static boolean is(Row row, Row above) {
        int units = 0;
        for (int i = 0; i < row.cells().size(); i++) {
            String cell = row.cell(i);
            if (Content.of(cell).isValue()) {
                return false;
            }
            boolean isUnit = UNIT.matcher(cell).matches()
                    || areSame(cell, Heading.of(above.cell(i)).unit());
            units += !cell.isEmpty() && isUnit ? 1 : 0;
        }
        return units > 0 && 2 * units >= row.filled();
    }

    /** A heading, with the unit that stands under it. If it has one already, the two must agree. */
    static String joined(String heading, Row units, int column, Refusal refusal) {
        String below = units.cell(column).replaceAll("^[(\\[]|[)\\]]$", "");
        Heading own = Heading.of(heading);
        if (below.isEmpty() || areSame(own.unit(), below)) {
            return heading;
        }
        // Brackets may also hold something else, as in "Dye (outlet)", or end a name, as in "feed.H2O(L)".
        boolean hasUnit = !NO_UNIT.matcher(own.unit()).matches()
                && UNIT.matcher(own.unit()).matches()
                && heading.startsWith(own.name() + " ");
        if (hasUnit && !NO_UNIT.matcher(below).matches()) {
            throw refusal.at(
                    units,
                    column,
                    "the unit is \"" + below + "\" here, but \"" + own.unit() + "\" in the heading \"" + heading
                            + "\"; keep the one that is right");
        }
        return hasUnit ? heading : heading + " (" + below + ")";
    }

    private static boolean areSame(String first, String second) {
        return !first.isEmpty() && shortest(first).equals(shortest(second));
    }

    private static String shortest(String unit) {
        return Heading.fold(unit)
                .replace("^", "")
                .replaceAll("\\bsec(ond)?s?\\b", "s")
                .replaceAll("\\bmin(ute)?s?\\b", "min")
                .replaceAll("\\b(hr|hour)s?\\b", "h")
                .replaceAll("\\bdays?\\b", "d")
                .replaceAll("\\blit(re|er)s?\\b", "l");
    }
}
