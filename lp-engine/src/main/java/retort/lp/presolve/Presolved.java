package retort.lp.presolve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.lp.sparse.Entries;
import retort.lp.sparse.Program;
import retort.lp.sparse.SparseMatrix;
import retort.lp.sparse.Vertex;

/** A smaller program with the same optimal bases, and the way back from it. */
public final class Presolved {
    private static final int ROUND_LIMIT = 10;

    /** Rounds go on while one removes at least this share of the rows and columns. */
    private static final double WORTHWHILE = 0.01;

    private final Program whole;
    private final List<Reduction> reductions;

    /** For each variable of the reduced program, its number in the whole. */
    private final int[] original;

    private final Program reduced;

    private Presolved(Program whole, Shrinking shrunk) {
        this.whole = whole;
        reductions = shrunk.reductions;
        original = new int[whole.variables() - shrunk.removals];
        reduced = extract(shrunk, original);
    }

    /** Reduces a program. The answer is null if there is little to gain, or if the program appears to have no optimum. */
    public static @Nullable Presolved of(Program program) {
        Shrinking shrinking = new Shrinking(program);
        LocalRules local = new LocalRules(shrinking);
        local.applyUntilNoneIsLeft();
        for (int round = 0; round < ROUND_LIMIT && !shrinking.hopeless; round++) {
            int before = shrinking.removals;
            new DominatedColumns(shrinking).fix();
            local.applyUntilNoneIsLeft();
            // The eliminations that remove the most entries go first.
            new FreeColumns(shrinking).eliminate(round == 0 ? -2 : 0);
            local.applyUntilNoneIsLeft();
            if (round == 0) {
                new ParallelRows(shrinking).merge();
                local.applyUntilNoneIsLeft();
            } else if (shrinking.removals - before < WORTHWHILE * (program.variables() - before)) {
                break;
            }
        }
        return shrinking.hopeless || shrinking.removals < WORTHWHILE * program.rows
                ? null
                : new Presolved(program, shrinking);
    }

    public Program reduced() {
        return reduced;
    }

    /** The status of each variable of the whole program, in a basis that is optimal if this one of the reduced program is. */
    public byte[] restoreBasis(Vertex vertex) {
        byte[] status = new byte[whole.variables()];
        double[] reducedCost = new double[whole.variables()];
        for (int k = 0; k < original.length; k++) {
            status[original[k]] = vertex.status[k];
            reducedCost[original[k]] = vertex.reducedCost[k];
        }
        for (int k = reductions.size() - 1; k >= 0; k--) {
            reductions.get(k).undo(status, reducedCost, whole.columns);
        }
        return status;
    }

    /** The program that is left. Fills in {@code original}. */
    private static Program extract(Shrinking shrunk, int[] original) {
        int[] renumbered = new int[shrunk.removed.length];
        double[] lower = new double[original.length];
        double[] upper = new double[original.length];
        int count = 0;
        int columns = 0;
        int nonzeros = 0;
        for (int k = 0; k < renumbered.length; k++) {
            if (!shrunk.removed[k]) {
                renumbered[k] = count;
                lower[count] = shrunk.lower[k];
                upper[count] = shrunk.upper[k];
                original[count++] = k;
                if (k < shrunk.columnCount) {
                    columns++;
                    nonzeros += shrunk.columns.length[k];
                }
            }
        }
        double[] cost = new double[columns];
        int[] start = new int[columns + 1];
        Entries entries = new Entries(nonzeros);
        for (int j = 0; j < columns; j++) {
            cost[j] = shrunk.cost[original[j]];
            for (int entry = shrunk.columns.first[original[j]]; entry >= 0; entry = shrunk.columns.next[entry]) {
                entries.add(renumbered[shrunk.logical(shrunk.rows.of[entry])] - columns, shrunk.matrix.value[entry]);
            }
            start[j + 1] = entries.size;
        }
        return new Program(
                new SparseMatrix(count - columns, columns, start, entries.index, entries.value), cost, lower, upper);
    }
}
