package retort.equilibrium.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import retort.equilibrium.ChemicalSystem;
import retort.equilibrium.Equilibrium;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.numeric.Vectors;

/**
 * The balances rewritten in terms of one species each, the components: Σⱼ νᵢⱼxⱼ = b′ᵢ with ν = B⁻¹P and b′ = B⁻¹b. It is
 * a simplex tableau. When the components are the major species, each of them appears in one row only, so a row of
 * traces (2 O₂ = H₂) is never rounded against them. For that, zeros must stay exact, so what cancels to rounding is
 * set to zero.
 *
 * <p>The potentials are held as v, the log activity of each component. Species j then has the log activity
 * π·Pⱼ − cⱼ = Σᵢ νᵢⱼvᵢ − dⱼ, where d is its reduced cost.
 */
final class Components {
    /** What is left of an entry below this share of it is rounding, gathered over some tens of pivots. */
    private static final double CANCELLED_ENTRY = 1e-11;

    private static final int PIVOTS_BETWEEN_REBUILDS = 24;

    /** The log activity at which a species that is forced to zero no longer shows in any sum. */
    private static final double OUT_OF_SIGHT = -50;

    final ChemicalSystem system;
    final int balances;
    final int species;

    /** Phase k owns the species from start[k] up to start[k + 1]. */
    final int[] start;

    final int[] phaseOf;

    /** Each row holds ν, then B⁻¹, then the formulas of the feeds. */
    final double[][] nu;

    /** b′. */
    final double[] total;

    /** The component of each row, or −1. */
    final int[] component;

    /** v, which is 0 for a row that is not open. */
    final double[] logActivity;

    /** d, which is infinite for a species that is left out or forced to zero. */
    final double[] reducedCost;

    /** False for a row that is dependent, or whose species are all forced to zero. */
    final boolean[] open;

    final double[] cost;

    /** How the totals of the next problem are read. */
    Rounding rounding = Rounding.USUAL;

    private final double[][] formulaRows;
    private final double[] componentCost;

    private final int[] closingOrder;

    private final int[] forcedBy;
    private int closedCount;
    private int pivots;
    private FeedTotals feeds;
    private EquilibriumProblem problem;

    Components(EquilibriumProblem problem) {
        this.problem = problem;
        system = problem.system();
        balances = system.balances().size();
        species = system.speciesCount();
        start = new int[system.phases().size() + 1];
        Arrays.setAll(start, system::firstSpecies);
        phaseOf = new int[species];
        Arrays.setAll(phaseOf, system::phaseOf);
        formulaRows = new double[balances][species];
        for (int i = 0; i < balances; i++) {
            for (int j = 0; j < species; j++) {
                formulaRows[i][j] = system.coefficient(i, j);
            }
        }
        feeds = new FeedTotals(balances, problem.feedCount());
        nu = new double[balances][species + balances + feeds.count()];
        total = new double[balances];
        component = new int[balances];
        logActivity = new double[balances];
        open = new boolean[balances];
        componentCost = new double[balances];
        closingOrder = new int[balances];
        reducedCost = new double[species];
        cost = new double[species];
        forcedBy = new int[species];
    }

    EquilibriumProblem problem() {
        return problem;
    }

    int phases() {
        return start.length - 1;
    }

    /** Whether a species can be present. */
    boolean allowed(int j) {
        return reducedCost[j] < Double.POSITIVE_INFINITY;
    }

    /** Σ |b|, or 1 if there is no feed. */
    double feedSize() {
        double size = 0;
        for (int i = 0; i < balances; i++) {
            size += Math.abs(problem.total(i));
        }
        return size > 0 ? size : 1;
    }

    /** Starts from the balances as they are stated, with no components. */
    void reset(EquilibriumProblem next) {
        takeFeeds(next);
        for (int j = 0; j < species; j++) {
            cost[j] = next.coefficient(j);
        }
        System.arraycopy(cost, 0, reducedCost, 0, species);
        Arrays.fill(component, -1);
        Arrays.fill(forcedBy, -1);
        Arrays.fill(open, true);
        Arrays.fill(logActivity, 0);

        closedCount = 0;
        restate();
        sumTotals();
    }

    /**
     * Keeps the components and their activities for a new problem.
     *
     * @return false if they do not carry over, because other species are left out or forced to zero
     */
    boolean carryOver(EquilibriumProblem next) {
        for (int j = 0; j < species; j++) {
            double c = next.coefficient(j);
            if (Math.abs(c - cost[j]) == Double.POSITIVE_INFINITY) {
                return false;
            }
            cost[j] = c;
        }
        takeFeeds(next);
        for (int i = 0; i < balances; i++) {
            double[] row = nu[i];
            for (int f = 0; f < feeds.count(); f++) {
                double sum = 0;
                double gross = 0;
                for (int l = 0; l < balances; l++) {
                    double term = row[species + l] * next.feedFormula(f, l);
                    sum += term;
                    gross += Math.abs(term);
                }
                row[species + balances + f] = Math.abs(sum) > CANCELLED_ENTRY * gross ? sum : 0;
            }
        }
        sumTotals();
        for (int order = 0; order < closedCount; order++) {
            if (total[closingOrder[order]] != 0) {
                return false;
            }
        }
        price();
        return true;
    }

    private void takeFeeds(EquilibriumProblem next) {
        problem = next;
        if (next.feedCount() != feeds.count()) {
            feeds = new FeedTotals(balances, next.feedCount());
            Arrays.setAll(nu, i -> Arrays.copyOf(nu[i], species + balances + next.feedCount()));
        }
        feeds.take(next, rounding.exact);
    }

    private void restate() {
        for (int i = 0; i < balances; i++) {
            double[] row = nu[i];
            System.arraycopy(formulaRows[i], 0, row, 0, species);
            Arrays.fill(row, species, species + balances, 0);
            row[species + i] = 1;
            for (int f = 0; f < feeds.count(); f++) {
                row[species + balances + f] = problem.feedFormula(f, i);
            }
        }
        pivots = 0;
    }

    private void sumTotals() {
        feeds.sum(nu, species + balances, closingOrder, closedCount, total);
    }

    /** Moves the feed by its rounding, so that a row's total is positive. */
    void makeRoom(int row) {
        feeds.makeRoom(row, total[row]);
        sumTotals();
    }

    /** The size of the terms whose sum is a row's total. */
    double grossTotal(int row) {
        return feeds.gross(nu[row], species + balances);
    }

    /** Whether a stated balance is part of a row. */
    boolean involves(int row, int balance) {
        return nu[row][species + balance] != 0;
    }

    /** Computes the reduced costs afresh. */
    void price() {
        for (int i = 0; i < balances; i++) {
            componentCost[i] = open[i] ? cost[component[i]] : 0;
        }
        Vectors.combine(reducedCost, componentCost, nu, cost);
        for (int j = 0; j < species; j++) {
            reducedCost[j] = -reducedCost[j];
        }
        for (int j = 0; closedCount > 0 && j < species; j++) {
            if (forcedBy[j] >= 0) {
                reducedCost[j] = Double.POSITIVE_INFINITY;
            }
        }
    }

    /** Writes π·Pⱼ − cⱼ for every species. */
    void logActivities(double[] into) {
        Vectors.combine(into, logActivity, nu, reducedCost);
    }

    /** Σᵢ weightᵢ·νᵢⱼ. */
    double combination(double[] weights, int j) {
        double sum = 0;
        for (int i = 0; i < balances; i++) {
            sum += weights[i] * nu[i][j];
        }
        return sum;
    }

    /** Makes species j the component of a row. The potentials stay as they are. */
    void exchange(int row, int j) {
        double activity = combination(logActivity, j) - reducedCost[j];
        pivot(row, j);
        logActivity[row] = activity;
    }

    /** Makes species j the component of a row, and leaves v alone. */
    void pivot(int row, int j) {
        component[row] = j;
        if (++pivots > PIVOTS_BETWEEN_REBUILDS + balances) {
            rebuild();
        } else {
            eliminate(row, j);
            Vectors.addMultiple(reducedCost, -reducedCost[j], nu[row], species);
        }
        sumTotals();
    }

    private void eliminate(int row, int j) {
        double[] pivotRow = nu[row];
        double pivot = pivotRow[j];
        if (pivot != 1) {
            for (int p = 0; p < pivotRow.length; p++) {
                pivotRow[p] /= pivot;
            }
        }
        for (int i = 0; i < balances; i++) {
            if (i != row) {
                subtractMultiple(nu[i], nu[i][j], pivotRow);
            }
        }
    }

    /** y −= a·x, with what cancels set to zero. */
    static void subtractMultiple(double[] y, double a, double[] x) {
        if (a == 0) {
            return;
        }
        for (int p = 0; p < y.length; p++) {
            double entry = y[p] - a * x[p];
            y[p] = Math.abs(entry) > CANCELLED_ENTRY * Math.abs(y[p]) ? entry : 0;
        }
    }

    /** Rewrites the stated balances for the present components, which sheds the rounding of all earlier pivots. */
    void rebuild() {
        restate();
        for (int i = 0; i < balances; i++) {
            int j = component[i];
            if (j < 0) {
                continue;
            }
            int best = i;
            for (int l = i + 1; l < balances; l++) {
                if (component[l] >= 0 && Math.abs(nu[l][j]) > Math.abs(nu[best][j])) {
                    best = l;
                }
            }
            double[] swapped = nu[best];
            nu[best] = nu[i];
            nu[i] = swapped;
            eliminate(i, j);
        }
        sumTotals();
        price();
    }

    /** Sets a row aside, and forces to zero the species that are still in it. */
    void close(int row) {
        open[row] = false;

        closingOrder[closedCount++] = row;
        sumTotals();
        for (int j = 0; j < species; j++) {
            if (nu[row][j] != 0 && allowed(j)) {
                forcedBy[j] = row;
                reducedCost[j] = Double.POSITIVE_INFINITY;
            }
        }
    }

    /** Sets v from the potential of each row's component. */
    void setPotentials(double[] potential) {
        for (int i = 0; i < balances; i++) {
            logActivity[i] = open[i] ? potential[i] - cost[component[i]] : 0;
        }
    }

    double[] phaseTotals(double[] moles) {
        double[] totals = new double[phases()];
        for (int j = 0; j < species; j++) {
            totals[phaseOf[j]] += moles[j];
        }
        return totals;
    }

    /**
     * Some amounts, with the potentials of the stated balances. A row that forces species to zero has the potential −∞. Its total
     * is zero, so it can be lowered at no cost to the bound π·b, and is, until those species are out of sight.
     */
    Equilibrium answer(double[] phaseMoles, double[] fractions) {
        double[] potentials = new double[balances];
        boolean[] unbounded = new boolean[balances];
        for (int i = 0; i < balances; i++) {
            if (open[i]) {
                addPotential(i, logActivity[i] + cost[component[i]], potentials);
            }
        }
        zeroDependentPotentials(potentials);
        for (int order = closedCount - 1; order >= 0; order--) {
            int row = closingOrder[order];
            double lowest = 0;
            for (int j = 0; j < species; j++) {
                if (forcedBy[j] == row) {
                    double activity = -cost[j];
                    for (int l = 0; l < balances; l++) {
                        activity += potentials[l] * formulaRows[l][j];
                        unbounded[l] |= involves(row, l);
                    }
                    lowest = Math.min(lowest, (OUT_OF_SIGHT - activity) / nu[row][j]);
                }
            }
            addPotential(row, lowest, potentials);
        }
        return new Equilibrium(problem, phaseMoles, fractions, potentials, unbounded);
    }

    /** Of balances that depend on one another, the one stated last gets the potential 0, whichever row was closed. */
    private void zeroDependentPotentials(double[] potentials) {
        List<double[]> dependences = new ArrayList<>();
        for (int i = 0; i < balances; i++) {
            if (component[i] < 0) {
                dependences.add(Arrays.copyOfRange(nu[i], species, species + balances));
            }
        }
        for (int l = balances - 1; l >= 0 && !dependences.isEmpty(); l--) {
            for (double[] dependence : dependences) {
                if (Math.abs(dependence[l]) > CANCELLED_ENTRY) {
                    dependences.remove(dependence);
                    for (double[] other : dependences) {
                        Vectors.addMultiple(other, -other[l] / dependence[l], dependence, balances);
                    }
                    Vectors.addMultiple(potentials, -potentials[l] / dependence[l], dependence, balances);
                    potentials[l] = 0;
                    break;
                }
            }
        }
    }

    private void addPotential(int row, double value, double[] potentials) {
        for (int l = 0; l < balances; l++) {
            potentials[l] += value * nu[row][species + l];
        }
    }
}
