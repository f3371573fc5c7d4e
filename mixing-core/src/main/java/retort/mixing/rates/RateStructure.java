package retort.mixing.rates;

import java.util.ArrayList;
import java.util.List;

/**
 * What follows from the form of the rates alone, whatever their constants.
 *
 * <p>For isothermal power laws, −∂r/∂c = (−S)·diag(rates)·N·diag(1/c), with stoichiometry S and orders N. By the
 * Cauchy–Binet formula no principal minor of it is negative if no product det(−S[I, J])·det(N[J, I]) is, and then a
 * stirred tank has one steady state at most. Source: Craciun and Feinberg, SIAM J. Appl. Math. 65 (2005) 1526.
 */
public final class RateStructure {
    /** The most species and steps, together, in a coupled group whose minors are all tried: 12,870 pairs of them. */
    private static final int MAX_GROUP = 16;

    /** Coefficients and orders are small numbers, so a product of minors this small is a rounded zero. */
    private static final double ZERO = 1e-9;

    private final double[][] stoichiometry;
    private final double[][] orders;
    private boolean oneSteadyState = true;
    private boolean mayOscillate;

    RateStructure(Step[] steps, double[][] stoichiometry, int size) {
        this.stoichiometry = stoichiometry;
        orders = new double[steps.length][size];
        boolean firstOrder = true;
        for (int j = 0; j < steps.length; j++) {
            if (!(steps[j] instanceof PowerLawStep law && law.writeOrders(orders[j]))) {
                oneSteadyState = false;
                mayOscillate = true;
                return;
            }
            firstOrder &= law.isFirstOrder();
        }
        if (firstOrder && noStepMultiplies()) {
            return;
        }
        for (List<Integer> group : Feedback.groups(influence(size))) {
            oneSteadyState = oneSteadyState && minorsAgree(group);
        }
        mayOscillate |= !oneSteadyState;
    }

    /** Tells whether a stirred tank is certain to have no second steady state, at any residence time and feed. */
    public boolean allowsOneSteadyState() {
        return oneSteadyState;
    }

    /** Tells whether a steady state might be unstable. */
    public boolean mayOscillate() {
        return mayOscillate;
    }

    /** First-order steps that do not raise the number of moles cannot feed on themselves. */
    private boolean noStepMultiplies() {
        for (int j = 0; j < orders.length; j++) {
            double total = 0;
            for (int i = 0; i < orders[j].length; i++) {
                total += stoichiometry[j][i];
                if (stoichiometry[j][i] < 0 && orders[j][i] == 0) {
                    return false;
                }
            }
            if (total > 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether component i acts directly on component k, at [i][k]. */
    private boolean[][] influence(int size) {
        boolean[][] acts = new boolean[size][size];
        for (int j = 0; j < orders.length; j++) {
            for (int i = 0; i < size; i++) {
                for (int k = 0; k < size && orders[j][i] != 0; k++) {
                    acts[i][k] |= stoichiometry[j][k] != 0;
                }
            }
        }
        return acts;
    }

    private boolean minorsAgree(List<Integer> species) {
        List<Integer> steps = new ArrayList<>();
        for (int j = 0; j < orders.length; j++) {
            boolean depends = false;
            boolean changes = false;
            for (int i : species) {
                depends |= orders[j][i] != 0;
                changes |= stoichiometry[j][i] != 0;
            }
            if (depends && changes) {
                steps.add(j);
            }
        }
        if (species.size() + steps.size() > MAX_GROUP) {
            return false;
        }
        for (int rows = 1; rows < 1 << steps.size(); rows++) {
            for (int columns = 1; columns < 1 << species.size(); columns++) {
                int rank = Integer.bitCount(rows);
                if (rank == Integer.bitCount(columns)) {
                    int[] j = chosen(steps, rows);
                    int[] i = chosen(species, columns);
                    double ofStoichiometry = minor(stoichiometry, j, i);
                    // With two independent extents, minors of the right sign rule out oscillation too; not with three.
                    mayOscillate |= rank > 2 && Math.abs(ofStoichiometry) > ZERO;
                    if ((rank % 2 == 0 ? 1 : -1) * ofStoichiometry * minor(orders, j, i) < -ZERO) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static int[] chosen(List<Integer> items, int mask) {
        int[] chosen = new int[Integer.bitCount(mask)];
        int count = 0;
        for (int bit = 0; bit < items.size(); bit++) {
            if ((mask >> bit & 1) != 0) {
                chosen[count++] = items.get(bit);
            }
        }
        return chosen;
    }

    private static double minor(double[][] matrix, int[] rows, int[] columns) {
        int n = rows.length;
        double[][] a = new double[n][n];
        for (int r = 0; r < n; r++) {
            for (int c = 0; c < n; c++) {
                a[r][c] = matrix[rows[r]][columns[c]];
            }
        }
        double determinant = 1;
        for (int k = 0; k < n && determinant != 0; k++) {
            for (int r = k + 1; r < n; r++) {
                if (Math.abs(a[r][k]) > Math.abs(a[k][k])) {
                    double[] held = a[k];
                    a[k] = a[r];
                    a[r] = held;
                    determinant = -determinant;
                }
            }
            determinant *= a[k][k];
            for (int r = k + 1; r < n && determinant != 0; r++) {
                double factor = a[r][k] / a[k][k];
                for (int c = k; c < n; c++) {
                    a[r][c] -= factor * a[k][c];
                }
            }
        }
        return determinant;
    }
}
