package retort.equilibrium.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.EquilibriumResult;

/**
 * The linear program min c·x subject to Px = b, x ≥ 0, which is the equilibrium without its entropy of mixing. After
 * {@link Feasibility} has found some amounts, its optimum is a first guess at the major species.
 *
 * <p>It pivots on {@link Components} itself. A general LP solver has absolute tolerances, under which a total of 1e-12
 * beside one of 1e9 is zero; here the sign of every total is right to its own size.
 */
final class LinearStart {
    /** Above the rounding of a reduced cost, and far below what matters to a first guess. */
    private static final double COST_TOLERANCE = 1e-9;

    private final Components basis;
    private final Feasibility feasibility;

    /** 1/Σᵢ|Pᵢⱼ|: reduced costs are compared per atom, or the largest molecules would always enter first. */
    private final double[] perAtom;

    /** The pivots after which Bland's rule takes over, which cannot cycle. */
    private final int patience;

    LinearStart(Components basis) {
        this.basis = basis;
        feasibility = new Feasibility(basis);
        perAtom = new double[basis.species];
        Arrays.setAll(perAtom, j -> 1 / feasibility.atoms[j]);
        patience = 10 * basis.balances + 20;
    }

    /** Leaves the components at the optimum, or says why the problem has no solution. */
    @Nullable
    EquilibriumResult solve(EquilibriumProblem problem) {
        if (!isFeasible(problem)) {
            return new EquilibriumResult.Infeasible(feasibility.conflict(problem));
        }
        feasibility.closeForcingRows();
        int ray = minimise();
        return ray < 0 ? null : new EquilibriumResult.Unbounded(speciesOfRay(ray));
    }

    /** Whether some amounts meet the totals. Saying no is much cheaper than naming the conflict. */
    boolean isFeasible(EquilibriumProblem problem) {
        return feasibility.holds(problem);
    }

    /** The primal simplex method. Returns a species that can grow without limit, or −1. */
    private int minimise() {
        for (int pivots = 0; pivots < feasibility.mostPivots; pivots++) {
            int entering = -1;
            double lowest = -COST_TOLERANCE;
            for (int j = 0; j < basis.species && !(pivots > patience && entering >= 0); j++) {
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
}
