package retort.lp.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import retort.lp.LinearProgram;

/** A model while it is being read. It keeps to the limits on size, and gathers the warnings. */
final class Draft {
    static final String NO_INTEGERS =
            "Retort solves no integer programs, and the answer without that condition could be wrong";

    private static final int MOST_ROWS = 300_000;
    private static final int MOST_COLUMNS = 300_000;
    private static final int MOST_COEFFICIENTS = 2_000_000;
    private static final int LONGEST_NAME = 255;
    private static final int MOST_NAME_CHARACTERS = 20_000_000;
    private static final int MOST_WARNINGS = 20;

    final LinearProgram.Builder model = LinearProgram.builder();

    private final Function<String, FormatException> fault;
    private final List<String> warnings = new ArrayList<>();
    private final BitSet lowerGiven = new BitSet();
    private int coefficients;
    private int nameCharacters;
    private int warningCount;

    /** {@code fault} makes an error that points at what has just been read. */
    Draft(Function<String, FormatException> fault) {
        this.fault = fault;
    }

    /** Adds a row that has no limits yet. */
    int addRow(@Nullable String name) {
        requireRoom(model.rowCount() + 1, MOST_ROWS, "constraints");
        if (name != null) {
            requireName(name);
        }
        return model.addRow(name, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** The column of this name, which is added if it is new. */
    int column(String name) {
        int column = model.columnIndex(name);
        if (column >= 0) {
            return column;
        }
        requireRoom(model.columnCount() + 1, MOST_COLUMNS, "variables");
        requireName(name);
        return model.addColumn(name, 0, 0, Double.POSITIVE_INFINITY);
    }

    void addTerm(int row, int column, double value) {
        requireRoom(++coefficients, MOST_COEFFICIENTS, "coefficients");
        model.addTerm(row, column, value);
    }

    void lower(int column, double value) {
        if (value >= Numerals.INFINITE) {
            throw fault.apply("a lower bound cannot be plus infinity");
        }
        lowerGiven.set(column);
        model.columnBounds(column, Numerals.limit(value), model.columnUpper(column));
    }

    void upper(int column, double value) {
        if (value <= -Numerals.INFINITE) {
            throw fault.apply("an upper bound cannot be minus infinity");
        }
        model.columnBounds(column, model.columnLower(column), Numerals.limit(value));
    }

    /** Whether a column has a negative upper bound, and only the lower bound of 0 that all start with. */
    boolean onlyNegativeUpper(int column) {
        return model.columnUpper(column) < 0 && !lowerGiven.get(column);
    }

    void warn(String sentence) {
        if (++warningCount <= MOST_WARNINGS) {
            warnings.add(sentence);
        }
    }

    ModelFile finish(LinearProgram program) {
        if (warningCount > MOST_WARNINGS) {
            warnings.add("The file gave " + (warningCount - MOST_WARNINGS) + " more warnings.");
        }
        return new ModelFile(program, warnings);
    }

    /** A character that cannot be seen would make a second variable that looks like the first. */
    private void requireName(String name) {
        requireRoom(name.length(), LONGEST_NAME, "characters in a name");
        nameCharacters += name.length();
        requireRoom(nameCharacters, MOST_NAME_CHARACTERS, "characters in all names together");
        for (char c : name.toCharArray()) {
            if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                throw fault.apply(
                        "the name " + Lines.quote(name) + " holds an invisible character, of code " + (int) c);
            }
        }
    }

    private void requireRoom(int count, int most, String things) {
        if (count > most) {
            throw fault.apply("too many " + things + ": the limit is " + most);
        }
    }
}
