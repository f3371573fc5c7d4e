package retort.lp.lu;

import org.jspecify.annotations.Nullable;
import retort.lp.sparse.Entries;
import retort.lp.sparse.IndexedVector;
import retort.lp.sparse.SparseMatrix;

/**
 * B = L·R⁻¹·U, for a basis B of columns of [A −I]. L and U come from elimination, and R from the updates since. Source:
 * Forrest and Tomlin 1972.
 */
public final class BasisFactors {
    /** A solve whose results have been fuller than this visits every slot and keeps no marks. */
    private static final double SPARSE_SHARE = 0.25;

    /** One whose results have been emptier than this also skips the updates that it does not meet. */
    private static final double HYPER_SPARSE_SHARE = 0.03;

    private static final double FIRST_THRESHOLD = 0.1;
    private static final double LAST_THRESHOLD = 0.9;

    private final SparseMatrix matrix;
    private final int size;
    private final int updateLimit;
    private final Pivots pivots;
    private final Singletons singletons;
    private @Nullable Markowitz markowitz;
    private final LowerFactor lower;
    private final UpperFactor upper;
    private final RowEtas etas;
    private final SlotVector work;

    /** R·L⁻¹ times the entering column, and the leaving position's row of U⁻¹: the halves of two solves that an update needs. */
    private final Entries spike;

    private final Entries inverseRow;

    /** The least size of a pivot, as a share of the largest in its column. */
    private double threshold = FIRST_THRESHOLD;

    private long spikeEntries;

    /** The operations that solves have spent on the updates' entries, which a new factorization would have saved. */
    private double wasted;

    /** Prepares for bases of the matrix [A −I]. */
    public BasisFactors(SparseMatrix matrix) {
        this.matrix = matrix;
        size = matrix.rows;
        updateLimit = Math.min(2 * size + 8, 200 + size / 10);
        int slots = size + updateLimit;
        pivots = new Pivots(size, slots);
        singletons = new Singletons(matrix, pivots);
        lower = new LowerFactor(pivots, size);
        upper = new UpperFactor(pivots, size, slots);
        etas = new RowEtas(size, updateLimit);
        work = new SlotVector(slots);
        spike = new Entries(slots);
        inverseRow = new Entries(slots);
    }

    /**
     * Factorizes the basis that has column {@code basic[p]} at position p. If it is singular, logicals replace its dependent
     * columns in that array.
     *
     * @return whether the basis was kept as it was
     */
    public boolean factorize(int[] basic) {
        boolean kept = true;
        while (!eliminate(basic)) {
            kept = false;
            int row = 0;
            for (int position = 0; position < size; position++) {
                if (pivots.slotOfPosition[position] < 0) {
                    while (pivots.slotOfRow[row] >= 0) {
                        row++;
                    }
                    basic[position] = matrix.columns - size + row++;
                }
            }
        }
        lower.build();
        upper.build();
        etas.clear();
        spikeEntries = 0;
        wasted = 0;
        return kept;
    }

    private boolean eliminate(int[] basic) {
        pivots.clear();
        singletons.eliminate(basic);
        if (pivots.count < size) {
            if (markowitz == null) {
                markowitz = new Markowitz(matrix, pivots);
            }
            markowitz.eliminate(basic, singletons, threshold);
        }
        return pivots.count == size;
    }

    /** Makes later factorizations more accurate, at the price of more fill. */
    public void preferStability() {
        threshold = Math.min(LAST_THRESHOLD, 2 * threshold);
    }

    /** The number of updates since the last factorization. */
    public int updates() {
        return etas.count;
    }

    /** Whether to factorize before the next update: there is no room for it, or the updates now cost more than that would. */
    public boolean isStale() {
        // The price of factorizing and recomputing, in units of one entry of a solve.
        // The time of a solve hardly depends on these weights.
        return etas.count == updateLimit || wasted > 10 * pivots.work + 50L * size + 8L * matrix.nonzeros();
    }

    /** result ← B⁻¹·source, from rows to positions. The two may be one vector. */
    public void solve(IndexedVector source, IndexedVector result) {
        solve(source, result, false);
    }

    /** Sets the result to B⁻¹ times the column of a variable that may then enter the basis. */
    public void solveEntering(int variable, IndexedVector result) {
        result.clear();
        result.add(matrix, variable, 1);
        solve(result, result, true);
    }

    private void solve(IndexedVector source, IndexedVector result, boolean keepSpike) {
        begin(source, pivots.slotOfRow, result);
        lower.solve(work);
        wasted += work.sparse && result.density < HYPER_SPARSE_SHARE ? etas.applyHyperSparse(work) : etas.apply(work);
        if (keepSpike) {
            work.copyTo(spike, upper.slots);
        }
        upper.solve(work, result);
        end(result);
    }

    /** vector ← B⁻ᵀ·vector, from positions to rows. */
    public void solveTransposed(IndexedVector vector) {
        solveTransposed(vector, 0);
    }

    /** Sets the result to the row of B⁻¹ at a position whose variable may then leave the basis. */
    public void solveLeaving(int position, IndexedVector result) {
        result.setUnit(position);
        solveTransposed(result, pivots.slotOfPosition[position]);
    }

    private void solveTransposed(IndexedVector vector, int firstSlot) {
        begin(vector, pivots.slotOfPosition, vector);
        upper.solveTransposed(work, firstSlot, inverseRow);
        etas.applyTransposed(work);
        lower.solveTransposed(work, vector);
        end(vector);
    }

    private void begin(IndexedVector source, int[] slotOf, IndexedVector result) {
        work.sparse = result.density < SPARSE_SHARE && source.count < SPARSE_SHARE * size;
        work.load(source, slotOf);
        result.clear();
    }

    private void end(IndexedVector result) {
        double share = result.count / (size + 1.0);
        result.density += 0.1 * (share - result.density);
        wasted += Math.min(1, 3 * share) * spikeEntries;
    }

    /**
     * Replaces the column at the position of the last {@link #solveLeaving} by that of the last {@link #solveEntering}. No
     * other transposed solve may have come between.
     *
     * @param pivot the solved entering column's entry at that position
     */
    public void update(int position, double pivot) {
        int old = pivots.slotOfPosition[position];
        int slot = upper.slots;
        etas.add(old, inverseRow, 1 / pivots.inverse[old]);
        upper.replace(old, spike);
        pivots.inverse[slot] = pivots.inverse[old] / pivot;
        pivots.slotOfPosition[position] = slot;
        pivots.positionOfSlot[slot] = position;
        spikeEntries += spike.size;
    }
}
