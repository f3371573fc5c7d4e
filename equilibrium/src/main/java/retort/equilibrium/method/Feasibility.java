package retort.equilibrium.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.numeric.Vectors;

/**
 * Finds components whose amounts meet the totals, by the dual simplex method. On the way it sets aside the dependent
 * balances and the species that are forced to zero, or else names the balances that conflict.
 */
final class Feasibility {
    /** Totals that contradict one another by less than this share were rounded when they were written down. */
    static final double ROUNDED_TOTALS = 1e-11;

    /** Narrowing a conflict down is worth a few seconds at most. */
    private static final double CONFLICT_WORK = Budget.ONE_SOLVE / 10;

    private final Components basis;

    /** Σᵢ|Pᵢⱼ| of each species, or 1 if that is 0. */
    final double[] atoms;

    /** How many balances each species is in. */
    private final int[] entries;

    /** The reduced costs of a made-up objective, which keep the pivots from cycling. They are set when first needed. */
    private final double[] guide;

    private boolean guided;

    /** The method needs a few pivots for each balance, so this is reached only by rounding. */
    final int mostPivots;

    /** The pivots of all searches so far. */
    private long pivots;

    Feasibility(Components basis) {
        this.basis = basis;
        atoms = new double[basis.species];
        entries = new int[basis.species];
        guide = new double[basis.species];
        for (int j = 0; j < basis.species; j++) {
            for (int i = 0; i < basis.balances; i++) {
                double coefficient = basis.system.coefficient(i, j);
                atoms[j] += Math.abs(coefficient);
                entries[j] += coefficient != 0 ? 1 : 0;
            }
            atoms[j] = atoms[j] > 0 ? atoms[j] : 1;
        }
        mostPivots = 1000 + 100 * basis.balances;
    }

    /** Whether some amounts meet the totals. If so, the components are left at such amounts. */
    boolean holds(EquilibriumProblem problem) {
        return contradiction(problem, new boolean[basis.balances]) < 0;
    }

    /** Returns a row that no amounts can meet, or −1, when some of the balances are ignored. */
    private int contradiction(EquilibriumProblem problem, boolean[] ignored) {
        basis.reset(problem);
        guided = false;
        for (int i = 0; i < ignored.length; i++) {
            basis.open[i] = !ignored[i];
        }
        // Smallest total first: of dependent balances the largest is then dropped, and takes up their rounding.
        for (int row = nextWithoutComponent(); row >= 0; row = nextWithoutComponent()) {
            int j = simplestSpecies(row);
            if (j >= 0) {
                pivots++;
                basis.pivot(row, j);
            } else if (!mendIfRounding(row)) {
                return row;
            }
        }
        for (int steps = 0; steps < mostPivots; steps++) {
            int row = worstRow(i -> -basis.total[i]);
            if (row < 0) {
                break;
            }
            if (!raise(row) && !mendIfRounding(row)) {
                return row;
            }
        }
        return -1;
    }

    /** Makes a row that cannot be met harmless, and says so, if its total is only the rounding of its terms. */
    private boolean mendIfRounding(int row) {
        if (Math.abs(basis.total[row]) > ROUNDED_TOTALS * basis.grossTotal(row)) {
            return false;
        }
        if (basis.rounding == Rounding.MAKE_ROOM && basis.component[row] >= 0) {
            basis.makeRoom(row);
        } else {
            basis.close(row);
        }
        return true;
    }

    private int nextWithoutComponent() {
        EquilibriumProblem problem = basis.problem();
        int row = -1;
        for (int i = 0; i < basis.balances; i++) {
            if (basis.open[i]
                    && basis.component[i] < 0
                    && (row < 0 || Math.abs(problem.total(i)) < Math.abs(problem.total(row)))) {
                row = i;
            }
        }
        return row;
    }

    /** The cheapest of the species in a row that are in the fewest balances: an element, if there is one. */
    private int simplestSpecies(int row) {
        double[] nu = basis.nu[row];
        int best = -1;
        int fewest = Integer.MAX_VALUE;
        double cheapest = 0;
        for (int j = 0; j < basis.species; j++) {
            if (entries[j] <= fewest && nu[j] != 0 && basis.allowed(j)) {
                double price = basis.cost[j] / atoms[j];
                if (entries[j] < fewest || price < cheapest) {
                    best = j;
                    fewest = entries[j];
                    cheapest = price;
                }
            }
        }
        return best;
    }

    /** The open row that falls shortest for its length, which is the rule of steepest edge, or −1 if none falls short. */
    private int worstRow(IntToDoubleFunction shortfall) {
        int row = -1;
        double worst = 0;
        for (int i = 0; i < basis.balances; i++) {
            double missing = basis.open[i] ? shortfall.applyAsDouble(i) : 0;
            if (missing > 0) {
                double squares = 0;
                for (int l = 0; l < basis.balances; l++) {
                    squares += basis.weight(i, l) * basis.weight(i, l);
                }
                if (row < 0 || missing / Math.sqrt(squares) > worst) {
                    row = i;
                    worst = missing / Math.sqrt(squares);
                }
            }
        }
        return row;
    }

    /** Gives a row a component with a negative entry, which turns its sign. Returns false if there is none. */
    private boolean raise(int row) {
        if (!guided) {
            Arrays.setAll(guide, j -> atoms[j] * uneven(j));
            for (int i = 0; i < basis.balances; i++) {
                if (basis.open[i]) {
                    guide[basis.component[i]] = 0;
                }
            }
            guided = true;
        }
        double[] nu = basis.nu[row];
        int entering = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < basis.species; j++) {
            if (nu[j] < 0 && guide[j] / -nu[j] < least && basis.allowed(j)) {
                entering = j;
                least = guide[j] / -nu[j];
            }
        }
        if (entering < 0) {
            return false;
        }
        Vectors.addMultiple(guide, least, nu, basis.species);
        pivots++;
        basis.pivot(row, entering);
        return true;
    }

    /** A number a little above 1 that differs for each species, so that sums of them never tie or just cancel. */
    private static double uneven(int species) {
        return 1 + 1 / (species + Math.PI);
    }

    /**
     * Asks for a vanishingly small amount of every species, which only the rows with a zero total can refuse. Such a row
     * with no negative entry forces all of its species to zero, and is closed.
     */
    void closeForcingRows() {
        for (int steps = 0; steps < mostPivots; steps++) {
            int row = worstRow(i -> basis.total[i] == 0 ? demand(i) : 0);
            if (row < 0) {
                return;
            }
            if (!raise(row)) {
                basis.close(row);
            }
        }
    }

    /** What a little of every species takes from a row. */
    private double demand(int row) {
        double sum = 0;
        for (int j = 0; j < basis.species; j++) {
            sum += basis.allowed(j) ? basis.nu[row][j] * uneven(j) : 0;
        }
        return sum;
    }

    /**
     * Balances that cannot all hold, for a problem that is not feasible. It takes those that make up the row which
     * failed, and drops each in turn, for good if the rest still conflict.
     */
    List<String> conflict(EquilibriumProblem problem) {
        boolean[] ignored = new boolean[basis.balances];
        int failed = contradiction(problem, ignored);
        for (int i = 0; i < ignored.length; i++) {
            ignored[i] = !basis.involves(failed, i);
        }
        if (contradiction(problem, ignored) < 0) {
            // Other rows had a part in it, by forcing species to zero.
            Arrays.fill(ignored, false);
        }
        double lastPivot = pivots + CONFLICT_WORK / basis.balances / basis.species;
        List<String> names = new ArrayList<>();
        for (int i = 0; i < ignored.length; i++) {
            if (!ignored[i] && pivots < lastPivot) {
                ignored[i] = true;
                ignored[i] = contradiction(problem, ignored) >= 0;
            }
            if (!ignored[i]) {
                names.add(basis.system.balances().get(i));
            }
        }
        return names;
    }
}
