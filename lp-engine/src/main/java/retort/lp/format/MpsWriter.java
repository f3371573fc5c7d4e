package retort.lp.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import retort.lp.LinearProgram;
import retort.lp.Sense;
import retort.lp.Terms;

/** Writes MPS, one number a line, in the columns of fixed format as far as names and numbers allow. */
final class MpsWriter {
    /**
     * GLPK refuses OBJSENSE and CLP ignores it, so a maximum is written as the minimum of its negative. This comment tells
     * people so, and lets our reader undo it.
     */
    static final String NEGATED = "* The model maximizes. Its objective is negated here, to be minimized.";

    private static final int NUMBER_WIDTH = 12;

    private final Portable portable;
    private final LinearProgram program;
    private final boolean fixed;
    private final Appendable destination;
    private @Nullable Appendable out;
    private String pendingHeader = "";
    private boolean overflows;

    MpsWriter(Portable portable, boolean fixed, Appendable destination) {
        this.portable = portable;
        this.program = portable.program();
        this.fixed = fixed;
        this.destination = destination;
    }

    void write() throws IOException {
        // CLP must be told on the first line that the format is free, so a dry run comes first.
        writeSections();
        if (program.sense() == Sense.MAXIMIZE) {
            destination.append(NEGATED).append('\n');
            portable.warn("MPS has no way to say \"maximize\" that all solvers read, so the objective is negated:"
                    + " they will find the same plan with the opposite sign. Retort reads it back as a maximum.");
        }
        if (fixed && overflows) {
            portable.warn("Some numbers were rounded to the 12 characters of fixed MPS.");
        }
        destination.append("NAME          ").append(portable.name()).append(overflows && !fixed ? " FREE\n" : "\n");
        out = destination;
        writeSections();
        destination.append("ENDATA\n");
    }

    private void writeSections() throws IOException {
        line("ROWS");
        line(" N  " + padded(portable.objectiveName()).stripTrailing());
        for (int i = 0; i < program.rowCount(); i++) {
            line(" " + type(i) + "  " + padded(portable.rowName(i)).stripTrailing());
        }
        line("COLUMNS");
        pendingHeader = "";
        for (int j = 0; j < program.columnCount(); j++) {
            writeColumn(j);
        }
        line("RHS");
        for (int i = 0; i < program.rowCount(); i++) {
            double rightSide = type(i) == 'L' ? program.rowUpper(i) : program.rowLower(i);
            if (rightSide != 0 && type(i) != 'N') {
                card("  ", "RHS", portable.rowName(i), rightSide);
            }
        }
        pendingHeader = "RANGES";
        for (int i = 0; i < program.rowCount(); i++) {
            double range = program.rowUpper(i) - program.rowLower(i);
            if (range > 0 && Double.isFinite(range)) {
                card("  ", "RANGE", portable.rowName(i), range);
            }
        }
        pendingHeader = "BOUNDS";
        for (int j = 0; j < program.columnCount(); j++) {
            writeBounds(portable.columnName(j), program.columnLower(j), program.columnUpper(j));
        }
    }

    /** A row with two limits is stated from the smaller in size, which adding the range would otherwise round away. */
    private char type(int row) {
        double lower = program.rowLower(row);
        double upper = program.rowUpper(row);
        if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
            return 'N';
        }
        return lower == upper ? 'E' : Math.abs(lower) <= Math.abs(upper) ? 'G' : 'L';
    }

    private void writeColumn(int column) throws IOException {
        String name = portable.columnName(column);
        Terms terms = program.column(column);
        double cost = program.cost(column);
        if (cost != 0 || terms.size() == 0) {
            card("  ", name, portable.objectiveName(), program.sense() == Sense.MAXIMIZE ? -cost : cost);
        }
        for (int k = 0; k < terms.size(); k++) {
            card("  ", name, portable.rowName(terms.index(k)), terms.value(k));
        }
    }

    private void writeBounds(String name, double lower, double upper) throws IOException {
        if (lower == upper) {
            card("FX", "BOUND", name, lower);
            return;
        } else if (Double.isInfinite(lower)) {
            card(Double.isInfinite(upper) ? "FR" : "MI", "BOUND", name, Double.NaN);
        } else if (lower != 0 || upper < 0) {
            card("LO", "BOUND", name, lower);
        }
        if (Double.isFinite(upper)) {
            card("UP", "BOUND", name, upper);
        }
    }

    /** A line of data; NaN stands for no number. */
    private void card(String code, String owner, String name, double value) throws IOException {
        if (!pendingHeader.isEmpty()) {
            line(pendingHeader);
            pendingHeader = "";
        }
        String number = Double.isNaN(value) ? "" : Numerals.exact(value);
        if (number.length() > NUMBER_WIDTH) {
            overflows = true;
            number = fixed ? Numerals.within(NUMBER_WIDTH, value) : number;
        }
        String gap = " ".repeat(2 + Math.max(0, NUMBER_WIDTH - number.length()));
        line((" " + code + " " + padded(owner) + "  " + padded(name) + gap + number).stripTrailing());
    }

    private String padded(String name) {
        overflows |= name.length() > Portable.FIXED_NAME;
        return name + " ".repeat(Math.max(0, Portable.FIXED_NAME - name.length()));
    }

    private void line(String text) throws IOException {
        if (out != null) {
            out.append(text).append('\n');
        }
    }
}
