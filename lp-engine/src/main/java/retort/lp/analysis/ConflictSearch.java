package retort.lp.analysis;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import retort.lp.simplex.Budget;
import retort.lp.simplex.Outcome;
import retort.lp.simplex.Simplex;
import retort.lp.simplex.Tolerances;
import retort.lp.sparse.Program;
import retort.lp.sparse.SparseMatrix;

/**
 * Reduces a proof of infeasibility that was read from a basis to an irreducible one.
 *
 * <p>Such a proof uses one basic variable's limit and those of nonbasic ones, which are linearly independent, so every member
 * whose weight is truly not zero is needed (Gleeson and Ryan 1990). A weight so small that it may be a rounding error is put to
 * the deletion filter: drop that limit and solve; if the rest is still infeasible, go on with the new proof (Chinneck and
 * Dravnieks 1991).
 */
public final class ConflictSearch {
    /** A scaled weight below this share of the largest is not taken on trust. */
    private static final double DOUBTFUL = 1e-6;

    private final Program whole;
    private final IntToDoubleFunction unit;
    private final double tolerance;

    /** The variables of the part that the filter works on: the rows that the first proof uses, and the columns in them. */
    private final int[] original;

    private final boolean[] tested;
    private Farkas proof;
    private boolean irreducible;

    /**
     * Searches until the proof is irreducible or the budget is spent.
     *
     * @param unit for each variable, the unit in which the simplex method found the first proof
     */
    public ConflictSearch(Program program, Farkas first, IntToDoubleFunction unit, double tolerance, Budget budget) {
        whole = program;
        proof = first;
        this.unit = unit;
        this.tolerance = tolerance;
        original =
                IntStream.range(0, program.variables()).filter(this::isInvolved).toArray();
        tested = new boolean[original.length];
        irreducible = !budget.isSpent();
        if (irreducible && mostDoubtful() >= 0) {
            filter(extractPart(), budget);
        }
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

    /** The part, with just the limits that the proof uses and no costs. */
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

    /** The variable of the part with the smallest doubtful weight among those not yet tested, or −1. */
    private int mostDoubtful() {
        double largest = 0;
        double smallest = Double.POSITIVE_INFINITY;
        int found = -1;
        for (int k = 0; k < original.length; k++) {
            double size = Math.abs(proof.weight[original[k]]) * unit.applyAsDouble(original[k]);
            largest = Math.max(largest, size);
            if (size > 0 && size < smallest && !tested[k]) {
                smallest = size;
                found = k;
            }
        }
        return smallest < DOUBTFUL * largest ? found : -1;
    }

    private void filter(Program part, Budget budget) {
        Simplex simplex = new Simplex(part, null, true);
        for (int k = mostDoubtful(); k >= 0; k = mostDoubtful()) {
            tested[k] = true;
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
        int firstRow = original.length - partMultiplier.length;
        for (int i = 0; i < partMultiplier.length; i++) {
            multiplier[original[firstRow + i] - whole.columns] = partMultiplier[i];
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
