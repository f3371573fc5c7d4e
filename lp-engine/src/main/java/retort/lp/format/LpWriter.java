package retort.lp.format;

import java.io.IOException;
import retort.lp.LinearProgram;
import retort.lp.Sense;
import retort.lp.Terms;

/** Writes the CPLEX LP format. */
final class LpWriter {
    private static final int WIDTH = 78;

    private final Portable portable;
    private final LinearProgram program;
    private final Appendable out;
    private int used;

    LpWriter(Portable portable, Appendable out) {
        this.portable = portable;
        this.program = portable.program();
        this.out = out;
    }

    void write() throws IOException {
        out.append("\\ ").append(portable.name()).append('\n');
        out.append(program.sense() == Sense.MAXIMIZE ? "Maximize\n" : "Minimize\n");
        put(portable.objectiveName() + ":");
        // Every variable is named here, even at no cost, so that a reader numbers them as the model does.
        for (int j = 0; j < program.columnCount(); j++) {
            term(program.cost(j), j);
        }
        endLine();
        out.append("Subject To\n");
        int unlimited = 0;
        for (int i = 0; i < program.rowCount(); i++) {
            if (Double.isFinite(program.rowLower(i)) || Double.isFinite(program.rowUpper(i))) {
                writeRow(i);
            } else {
                unlimited++;
            }
        }
        if (unlimited > 0) {
            portable.warn("The LP format has no rows without limits, so " + unlimited + " of them were left out.");
        }
        out.append("Bounds\n");
        for (int j = 0; j < program.columnCount(); j++) {
            writeBounds(portable.columnName(j), program.columnLower(j), program.columnUpper(j));
        }
        out.append("End\n");
    }

    private void writeRow(int row) throws IOException {
        put(portable.rowName(row) + ":");
        Terms terms = program.row(row);
        for (int k = 0; k < terms.size(); k++) {
            term(terms.value(k), terms.index(k));
        }
        if (terms.size() == 0) {
            term(0, 0);
        }
        double lower = program.rowLower(row);
        double upper = program.rowUpper(row);
        put(
                Double.isInfinite(lower)
                        ? "<= " + Numerals.exact(upper)
                        : (lower == upper ? "= " : ">= ") + Numerals.exact(lower));
        endLine();
    }

    private void writeBounds(String name, double lower, double upper) throws IOException {
        if (lower == upper) {
            put(name + " = " + Numerals.exact(lower));
        } else if (Double.isFinite(upper)) {
            put((Double.isFinite(lower) ? Numerals.exact(lower) : "-inf") + " <= " + name + " <= "
                    + Numerals.exact(upper));
        } else if (lower != 0) {
            put(name + (Double.isFinite(lower) ? " >= " + Numerals.exact(lower) : " free"));
        } else {
            return;
        }
        endLine();
    }

    private void term(double coefficient, int column) throws IOException {
        double size = Math.abs(coefficient);
        put((coefficient < 0 ? "- " : "+ ")
                + (size == 1 ? "" : Numerals.exact(size) + " ")
                + portable.columnName(column));
    }

    private void put(String words) throws IOException {
        if (used > 0 && used + words.length() >= WIDTH) {
            out.append("\n  ");
            used = 2;
        }
        out.append(' ').append(words);
        used += 1 + words.length();
    }

    private void endLine() throws IOException {
        out.append('\n');
        used = 0;
    }
}
