package retort.lp.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;
import retort.lp.simplex.Budget;
import retort.lp.simplex.Outcome;
import retort.lp.simplex.Simplex;
import retort.lp.simplex.Tolerances;
import retort.lp.sparse.Program;
import retort.lp.sparse.SparseMatrix;

/**
 * Reduces a proof of infeasibility to an irreducible one by the deletion filter: drop one limit and solve; if the rest is still
 * infeasible, go on with the new proof, and otherwise the limit is needed. Source: Chinneck and Dravnieks 1991.
 *
 * <p>A proof read from a basis is irreducible but for rounding errors (Gleeson and Ryan 1990), so most solves take one pivot.
 */
public final class ConflictSearch {
    private final Program whole;
    private final double tolerance;

    /** The rows that the first proof uses, with the columns that they touch, and just the limits that it uses. */
    private final Program part;

    /** For each variable of the part, its number in the whole. */
    private final int[] original;

    private Farkas proof;
    private boolean irreducible = true;

    /** Searches until the proof is irreducible or the budget is spent. */
    public ConflictSearch(Program program, Farkas first, double tolerance, Budget budget) {
        whole = program;
        proof = first;
        this.tolerance = tolerance;
        original =
                IntStream.range(0, program.variables()).filter(this::isInvolved).toArray();
        part = extractPart();
        filter(budget);
    }

    /** The smallest proof found. The variables with a weight in it are the conflict. */
    public Farkas proof() {
        return proof;
    }

    /** Whether every member was shown to be needed. */
    public boolean isIrreducible() {
        return irreducible;
    }

    private boolean isInvolved(int k) {
        if (k >= whole.columns) {
            return proof.weight[k] != 0;
        }
        for (int p = whole.matrix.start[k]; p < whole.matrix.start[k + 1]; p++) {
            if (proof.weight[whole.columns + whole.matrix.index[p]] != 0) {
                return true;
            }
        }
        return false;
    }

    private Program extractPart() {
        SparseMatrix matrix = whole.matrix;
        int columns =
                (int) Arrays.stream(original).filter(k -> k < whole.columns).count();
        int[] start = new int[columns + 1];
        int[] index = new int[matrix.nonzeros()];
        double[] value = new double[index.length];
        int count = 0;
        for (int j = 0; j < columns; j++) {
            for (int p = matrix.start[original[j]]; p < matrix.start[original[j] + 1]; p++) {
                int place = Arrays.binarySearch(original, whole.columns + matrix.index[p]);
                if (place >= 0) {
                    index[count] = place - columns;
                    value[count++] = matrix.value[p];
                }
            }
            start[j + 1] = count;
        }
        return new Program(
                new SparseMatrix(original.length - columns, columns, start, index, value),
                new double[columns],
                Arrays.stream(original).mapToDouble(this::lowerInProof).toArray(),
                Arrays.stream(original).mapToDouble(this::upperInProof).toArray());
    }

    private double lowerInProof(int k) {
        return proof.weight[k] > 0 ? whole.lower[k] : Double.NEGATIVE_INFINITY;
    }

    private double upperInProof(int k) {
        return proof.weight[k] < 0 ? whole.upper[k] : Double.POSITIVE_INFINITY;
    }

    private void filter(Budget budget) {
        Simplex simplex = new Simplex(part, null, true);
        for (int k = 0; k < original.length; k++) {
            if (proof.weight[original[k]] == 0) {
                continue;
            }
            if (budget.isSpent()) {
                irreducible = false;
                return;
            }
            simplex.setBounds(k, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            Outcome outcome = simplex.solve(budget, Tolerances.strict(tolerance));
            if (outcome == Outcome.INFEASIBLE && adopt(simplex.farkas(), original[k])) {
                for (int other = 0; other < original.length; other++) {
                    simplex.setBounds(other, lowerInProof(original[other]), upperInProof(original[other]));
                }
            } else {
                irreducible &= outcome == Outcome.OPTIMAL;
                simplex.setBounds(k, part.lower[k], part.upper[k]);
            }
        }
    }

    /** Takes multipliers of the part's rows as the new proof, if they are one without the dropped limit. */
    private boolean adopt(double[] partMultiplier, int dropped) {
        double[] multiplier = new double[whole.rows];
        for (int i = 0; i < part.rows; i++) {
            multiplier[original[part.columns + i] - whole.columns] = partMultiplier[i];
        }
        double[] lower = IntStream.range(0, whole.variables())
                .mapToDouble(this::lowerInProof)
                .toArray();
        double[] upper = IntStream.range(0, whole.variables())
                .mapToDouble(this::upperInProof)
                .toArray();
        lower[dropped] = Double.NEGATIVE_INFINITY;
        upper[dropped] = Double.POSITIVE_INFINITY;
        Farkas smaller = Farkas.check(new Program(whole.matrix, whole.cost, lower, upper), multiplier, tolerance);
        if (smaller != null) {
            proof = smaller;
        }
        return smaller != null;
    }
}
