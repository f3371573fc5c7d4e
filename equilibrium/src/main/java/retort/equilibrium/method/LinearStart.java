package retort.equilibrium.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.EquilibriumResult;

/**
 * The linear program min c·x subject to Px = b, x ≥ 0, which is the equilibrium without its entropy of mixing. It finds
 * the dependent balances, the species forced to zero, the conflicts, and a first guess at the major species.
 *
 * <p>It pivots on {@link Components} itself. A general LP solver has absolute tolerances, under which a total of 1e-12
 * beside one of 1e9 is zero; here the sign of every total is right to its own size.
 */
final class LinearStart {
    /** Totals that contradict one another by less than this share were rounded when they were written down. */
    static final double ROUNDED_TOTALS = 1e-11;

    /** Above the rounding of a reduced cost, and far below what matters to a first guess. */
    private static final double COST_TOLERANCE = 1e-9;

    private final Components basis;
    private final int speciesCount;

    /** 1/Σᵢ|Pᵢⱼ|: reduced costs are compared per atom, or the largest molecules would always enter first. */
    private final double[] perAtom;

    /** How many balances each species is in. */
    private final int[] entries;

    /** The pivots after which Bland's rule takes over, which cannot cycle. */
    private final int patience;

    private final int mostPivots;

    LinearStart(Components basis) {
        this.basis = basis;
        speciesCount = basis.species;
        perAtom = new double[speciesCount];
        entries = new int[speciesCount];
        for (int j = 0; j < speciesCount; j++) {
            double atoms = 0;
            for (int i = 0; i < basis.balances; i++) {
                double coefficient = basis.system.coefficient(i, j);
                atoms += Math.abs(coefficient);
                entries[j] += coefficient != 0 ? 1 : 0;
            }
            perAtom[j] = atoms > 0 ? 1 / atoms : 1;
        }
        patience = 10 * basis.balances + 20;
        mostPivots = 100 * patience;
    }

    /** Leaves the components at the optimum, or says why the problem has no solution. */
    @Nullable
    EquilibriumResult solve(EquilibriumProblem problem) {
        int contradiction = findFeasible(problem, new boolean[basis.balances]);
        if (contradiction >= 0) {
            return new EquilibriumResult.Infeasible(conflict(problem, contradiction));
        }
        closeForcingRows();
        int ray = minimise();
        return ray < 0 ? null : new EquilibriumResult.Unbounded(speciesOfRay(ray));
    }

    /** Whether some amounts meet the totals. Saying no is much cheaper than naming the conflict. */
    boolean isFeasible(EquilibriumProblem problem) {
        return findFeasible(problem, new boolean[basis.balances]) < 0;
    }

    /** Returns a row that no amounts can meet, or −1. */
    private int findFeasible(EquilibriumProblem problem, boolean[] ignored) {
        basis.reset(problem);
        for (int i = 0; i < ignored.length; i++) {
            basis.open[i] = !ignored[i];
        }
        // Smallest total first: of dependent balances the largest is then dropped, and takes up their rounding.
        for (int row = nextWithoutComponent(); row >= 0; row = nextWithoutComponent()) {
            int j = simplestSpecies(row);
            if (j >= 0) {
                basis.pivot(row, j);
            } else if (!mendIfRounding(row)) {
                return row;
            }
        }
        for (int pivots = 0; pivots < mostPivots; pivots++) {
            int row = -1;
            for (int i = 0; i < basis.balances; i++) {
                if (basis.open[i] && basis.total[i] < 0 && (row < 0 || basis.component[i] < basis.component[row])) {
                    row = i;
                }
            }
            if (row < 0) {
                break;
            }
            int j = negativeEntry(row, pivots > patience);
            if (j >= 0) {
                basis.pivot(row, j);
            } else if (!mendIfRounding(row)) {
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
        for (int j = 0; j < speciesCount; j++) {
            if (entries[j] <= fewest && nu[j] != 0 && basis.allowed(j)) {
                double price = basis.cost[j] * perAtom[j];
                if (entries[j] < fewest || price < cheapest) {
                    best = j;
                    fewest = entries[j];
                    cheapest = price;
                }
            }
        }
        return best;
    }

    /** The species with the most negative entry in a row, or with the first such entry, or −1. */
    private int negativeEntry(int row, boolean first) {
        double[] nu = basis.nu[row];
        int best = -1;
        double lowest = 0;
        for (int j = 0; j < speciesCount && !(first && best >= 0); j++) {
            if (nu[j] * perAtom[j] < lowest && basis.allowed(j)) {
                best = j;
                lowest = nu[j] * perAtom[j];
            }
        }
        return best;
    }

    /**
     * Asks for a vanishingly small amount of every species, which only the rows with a zero total can refuse. Such a row
     * with no negative entry forces all of its species to zero.
     */
    private void closeForcingRows() {
        for (int pivots = 0; pivots < mostPivots; pivots++) {
            int row = -1;
            for (int i = 0; i < basis.balances; i++) {
                if (basis.open[i]
                        && basis.total[i] == 0
                        && (row < 0 || basis.component[i] < basis.component[row])
                        && demand(i) > 0) {
                    row = i;
                }
            }
            if (row < 0) {
                return;
            }
            int j = negativeEntry(row, pivots > patience);
            if (j >= 0) {
                basis.pivot(row, j);
            } else {
                basis.close(row);
            }
        }
    }

    /** What a little of every species takes from a row. The amounts are uneven so that the sum is never just zero. */
    private double demand(int row) {
        double sum = 0;
        for (int j = 0; j < speciesCount; j++) {
            sum += basis.allowed(j) ? basis.nu[row][j] * (1 + 1 / (j + Math.PI)) : 0;
        }
        return sum;
    }

    /** The primal simplex method. Returns a species that can grow without limit, or −1. */
    private int minimise() {
        for (int pivots = 0; pivots < mostPivots; pivots++) {
            int entering = -1;
            double lowest = -COST_TOLERANCE;
            for (int j = 0; j < speciesCount && !(pivots > patience && entering >= 0); j++) {
                if (basis.reducedCost[j] * perAtom[j] < lowest) {
                    entering = j;
                    lowest = basis.reducedCost[j] * perAtom[j];
                }
            }
            if (entering < 0) {
                break;
            }
            int row = leavingRow(entering);
            if (row < 0) {
                return entering;
            }
            basis.pivot(row, entering);
        }
        return -1;
    }

    private int leavingRow(int entering) {
        int row = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < basis.balances; i++) {
            if (basis.open[i] && basis.nu[i][entering] > 0) {
                double ratio = Math.max(basis.total[i], 0) / basis.nu[i][entering];
                if (row < 0 || ratio < least || ratio == least && basis.component[i] < basis.component[row]) {
                    row = i;
                    least = ratio;
                }
            }
        }
        return row;
    }

    private List<String> speciesOfRay(int entering) {
        List<String> names =
                new ArrayList<>(List.of(basis.system.species(entering).name()));
        for (int i = 0; i < basis.balances; i++) {
            if (basis.open[i] && basis.nu[i][entering] != 0) {
                names.add(basis.system.species(basis.component[i]).name());
            }
        }
        return names;
    }

    /** Keeps the balances that make up the row which failed, and drops each in turn, for good if the rest still conflict. */
    private List<String> conflict(EquilibriumProblem problem, int contradiction) {
        boolean[] ignored = new boolean[basis.balances];
        for (int i = 0; i < ignored.length; i++) {
            ignored[i] = !basis.involves(contradiction, i);
        }
        if (findFeasible(problem, ignored) < 0) {
            // Other rows had a part in it, by forcing species to zero.
            Arrays.fill(ignored, false);
        }
        for (int i = 0; i < ignored.length; i++) {
            if (!ignored[i]) {
                ignored[i] = true;
                ignored[i] = findFeasible(problem, ignored) >= 0;
            }
        }

        List<String> names = new ArrayList<>();
        for (int i = 0; i < ignored.length; i++) {
            if (!ignored[i]) {
                names.add(basis.system.balances().get(i));
            }
        }
        return names;
    }
}
