package retort.lp.presolve;

/** The least and the most that each row's activity can be within the columns' bounds, worked out when asked for. */
final class Activities {
    private final LinkedMatrix matrix;
    private final double[] lower;
    private final double[] upper;
    private final boolean[] known;

    /** At 2i for row i's least and at 2i + 1 for its most: the sum of the finite terms, and the number of infinite ones. */
    private final double[] sum;

    private final int[] infinite;

    /** Reads the matrix and the bounds as they change. Whoever changes them must {@link #forget} the rows concerned. */
    Activities(LinkedMatrix matrix, double[] lower, double[] upper) {
        this.matrix = matrix;
        this.lower = lower;
        this.upper = upper;
        known = new boolean[matrix.rows.first.length];
        sum = new double[2 * known.length];
        infinite = new int[2 * known.length];
    }

    void forget(int row) {
        known[row] = false;
    }

    boolean isKnown(int row) {
        return known[row];
    }

    /** The row's most activity, or its least. */
    double extreme(int row, boolean most) {
        return without(row, most, 0);
    }

    /** The same for an entry's row, leaving out that entry. */
    double extremeOfOthers(int entry, boolean most) {
        return without(matrix.rows.of[entry], most, term(entry, most));
    }

    private double without(int row, boolean most, double term) {
        if (!known[row]) {
            compute(row);
        }
        int place = 2 * row + (most ? 1 : 0);
        boolean termIsInfinite = Double.isInfinite(term);
        if (infinite[place] > (termIsInfinite ? 1 : 0)) {
            return most ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
        return termIsInfinite ? sum[place] : sum[place] - term;
    }

    private double term(int entry, boolean most) {
        double coefficient = matrix.value[entry];
        return coefficient * (most == coefficient > 0 ? upper : lower)[matrix.columns.of[entry]];
    }

    private void compute(int row) {
        for (int place = 2 * row; place < 2 * row + 2; place++) {
            sum[place] = 0;
            infinite[place] = 0;
        }
        for (int entry = matrix.rows.first[row]; entry >= 0; entry = matrix.rows.next[entry]) {
            add(2 * row, term(entry, false));
            add(2 * row + 1, term(entry, true));
        }
        known[row] = true;
    }

    private void add(int place, double term) {
        if (Double.isInfinite(term)) {
            infinite[place]++;
        } else {
            sum[place] += term;
        }
    }
}
