package retort.equilibrium.method;

import java.util.Arrays;
import retort.equilibrium.EquilibriumProblem;

/**
 * Adds up the totals of rewritten balances from the feeds. Where large feeds cancel, what is left is partly their
 * rounding. Two such rows must not round differently, or the difference would land on a trace element. So once a row has
 * cancelled, its total is taken as given, and stands in for its largest feed in the other rows.
 */
final class FeedTotals {

    /** A total that cancels further than this has fewer than 12 good digits. */
    private static final double CANCELLED = 1e-4;

    private final double[] amounts;
    private final int[] largestFirst;

    /** For each row, the formulas of the feeds that are still in it, and the part of its total that is already known. */
    private final double[][] formulas;

    private final double[] known;
    private final boolean[] settled;

    private double exact;

    FeedTotals(int rows, int feeds) {
        amounts = new double[feeds];
        largestFirst = new int[feeds];
        formulas = new double[rows][feeds];
        known = new double[rows];
        settled = new boolean[rows];
    }

    int count() {
        return amounts.length;
    }

    void take(EquilibriumProblem problem, double exactness) {
        exact = exactness;
        for (int f = 0; f < amounts.length; f++) {
            amounts[f] = problem.feedAmount(f);
            int place = f;
            for (; place > 0 && Math.abs(amounts[largestFirst[place - 1]]) < Math.abs(amounts[f]); place--) {
                largestFirst[place] = largestFirst[place - 1];
            }
            largestFirst[place] = f;
        }
    }

    /** Σ |amount · formula|, given a row whose feeds start at {@code offset}. */
    double gross(double[] row, int offset) {
        double gross = 0;
        for (int f = 0; f < amounts.length; f++) {
            gross += Math.abs(amounts[f] * row[offset + f]);
        }
        return gross;
    }

    /**
     * Writes the totals of rows whose feeds start at {@code offset}.
     *
     * @param order its first {@code closed} rows count as zero in the others, whatever they add up to.
     */
    void sum(double[][] rows, int offset, int[] order, int closed, double[] totals) {
        for (int i = 0; i < rows.length; i++) {
            for (int f = 0; f < amounts.length; f++) {
                formulas[i][f] = rows[i][offset + f];
            }
            known[i] = 0;
        }
        Arrays.fill(settled, false);
        for (int place = 0; place < closed; place++) {
            totals[order[place]] = sum(order[place]);
            settle(order[place], 0);
        }
        for (int row = smallestCancelled(totals); row >= 0; row = smallestCancelled(totals)) {
            settle(row, totals[row]);
        }
    }

    /** Sums the rows that are not settled. The smallest goes first, since it has the most to lose from the others. */
    private int smallestCancelled(double[] totals) {
        int row = -1;
        for (int i = 0; i < totals.length; i++) {
            if (!settled[i]) {
                totals[i] = sum(i);
                if (Math.abs(totals[i]) < CANCELLED * gross(formulas[i], 0)
                        && (row < 0 || Math.abs(totals[i]) < Math.abs(totals[row]))) {
                    row = i;
                }
            }
        }
        return row;
    }

    /** Adds the largest feeds first, so that a small one survives when they cancel. */
    private double sum(int row) {
        double[] formula = formulas[row];
        double sum = 0;
        double gross = 0;
        for (int place = 0; place <= amounts.length; place++) {
            double term =
                    place < amounts.length ? amounts[largestFirst[place]] * formula[largestFirst[place]] : known[row];
            sum += term;
            gross += Math.abs(term);
            if (Math.abs(sum) <= exact * gross) {
                sum = 0;
                gross = 0;
            }
        }
        return sum;
    }

    private int largestFeed(double[] formula) {
        int largest = -1;
        double size = 0;
        for (int f = 0; f < amounts.length; f++) {
            if (Math.abs(amounts[f] * formula[f]) > size) {
                largest = f;
                size = Math.abs(amounts[f] * formula[f]);
            }
        }
        return largest;
    }

    /** Changes the largest feed of a row just enough to make its negative total clearly positive. */
    void makeRoom(int row, double total) {
        int f = largestFeed(formulas[row]);
        if (f >= 0) {
            amounts[f] += (4 * exact * gross(formulas[row], 0) - total) / formulas[row][f];
        }
    }

    private void settle(int row, double total) {
        settled[row] = true;
        double[] source = formulas[row];
        int largest = largestFeed(source);
        for (int i = 0; largest >= 0 && i < formulas.length; i++) {
            if (!settled[i]) {
                double factor = formulas[i][largest] / source[largest];
                Tableau.subtractMultiple(formulas[i], factor, source);
                known[i] += factor * (total - known[row]);
            }
        }
    }
}
