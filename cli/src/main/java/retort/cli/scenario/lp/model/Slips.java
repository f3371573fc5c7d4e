package retort.cli.scenario.lp.model;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import retort.lp.LinearProgram;
import retort.lp.Terms;

/** Variables are not declared, so a slip of the pen makes a new one. These warnings name the first of each sort of slip. */
final class Slips {
    private Slips() {}

    /** Names that differ only in letter case. Those of one or two letters often do so on purpose. */
    static List<String> lookAlikes(Model model) {
        Map<String, String> seen = new HashMap<>();
        for (String name : model.variableNames()) {
            String twin = seen.put(name.toLowerCase(Locale.ROOT), name);
            if (twin != null && name.length() > 2) {
                return List.of("\"" + twin + "\" and \"" + name + "\" are two variables, since letter case counts.");
            }
        }
        return List.of();
    }

    /**
     * A variable that does nothing but void the one inequality that it stands in, as does a misspelled name, or the unit in
     * {@code 4 A <= 80 h}.
     *
     * @param written the model before its numbers were changed; a variable that had a use there is no slip
     */
    static List<String> strays(Model model, Model written) {
        LinearProgram program = model.program();
        for (int j : model.variables()) {
            if (voidsItsRow(program, j) && voidsItsRow(written.program(), j)) {
                return List.of("\"" + program.columnName(j) + "\" is a variable that stands only in \""
                        + program.rowName(program.column(j).index(0)) + "\", with no cost and no upper bound, so that"
                        + " constraint limits nothing. It may be a misspelled name, or a unit.");
            }
        }
        return List.of();
    }

    /** A constraint such as {@code x >= -5}, whose author seems not to know that x is at least 0 anyway. */
    static List<String> negativeLimits(Model model) {
        LinearProgram program = model.program();
        for (int i : model.constraints()) {
            Terms terms = program.row(i);
            boolean negative = program.rowLower(i) < 0 && Double.isFinite(program.rowLower(i));
            if (negative && terms.size() == 1 && terms.value(0) > 0 && program.columnLower(terms.index(0)) == 0) {
                return List.of(
                        "\"" + program.rowName(i) + "\" allows a negative \"" + program.columnName(terms.index(0))
                                + "\", but its lower bound is 0. \"bounds\" can change that.");
            }
        }
        return List.of();
    }

    private static boolean voidsItsRow(LinearProgram program, int column) {
        Terms terms = program.column(column);
        if (terms.size() != 1 || program.cost(column) != 0 || Double.isFinite(program.columnUpper(column))) {
            return false;
        }
        return Double.isInfinite(
                terms.value(0) > 0 ? program.rowUpper(terms.index(0)) : program.rowLower(terms.index(0)));
    }
}
