package retort.equilibrium.method;

import java.util.Arrays;
import retort.equilibrium.ChemicalSystem;
import retort.equilibrium.EquilibriumProblem;
import retort.equilibrium.numeric.Vectors;

/**
 * The balances rewritten in terms of one species each, the components: Σⱼ νᵢⱼxⱼ = b′ᵢ with ν = B⁻¹P and b′ = B⁻¹b. When
 * the components are the major species, each of them appears in one row only, so a row of traces (2 O₂ = H₂) is never
 * rounded against them.
 *
 * <p>The potentials are held as v, the log activity of each component. Species j then has the log activity
 * π·Pⱼ − cⱼ = Σᵢ νᵢⱼvᵢ − dⱼ, where d is its reduced cost.
 */
final class Components {
    private static final int PIVOTS_BETWEEN_REBUILDS = 24;

    final ChemicalSystem system;
    final int balances;
    final int species;

    /** Phase k owns the species from start[k] up to start[k + 1]. */
    final int[] start;

    final int[] phaseOf;

    /** ν, as the first entries of the rows of the {@link Tableau}. */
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

    /** c. */
    final double[] cost;

    /** How the totals of the next problem are read. */
    Rounding rounding = Rounding.USUAL;

    private final Tableau tableau;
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
        feeds = new FeedTotals(balances, problem.feedCount());
        tableau = new Tableau(system);
        tableau.resize(feeds.count());
        nu = tableau.rows;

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
        tableau.restate(next);
        pivots = 0;
        sumTotals();
    }

    /** Whether the same species are left out of another problem as of the present one. */
    boolean leavesOutTheSame(EquilibriumProblem next) {
        for (int j = 0; j < species; j++) {
            if (Math.abs(next.coefficient(j) - cost[j]) == Double.POSITIVE_INFINITY) {
                return false;
            }
        }
        return true;
    }

    /** Whether this can serve a problem that leaves out other species. It cannot lose a component or reopen a row. */
    boolean survivesIn(EquilibriumProblem next) {
        for (int i = 0; i < balances; i++) {
            if (!open[i] || next.coefficient(component[i]) == Double.POSITIVE_INFINITY) {
                return false;
            }
        }
        return true;
    }

    /**
     * Keeps the components and their activities for a new problem.
     *
     * @return false if they do not carry over, because a row that was set aside now has a total
     */
    boolean carryOver(EquilibriumProblem next) {
        for (int j = 0; j < species; j++) {
            cost[j] = next.coefficient(j);
        }

        takeFeeds(next);
        tableau.rewriteFeeds(next);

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
            tableau.resize(feeds.count());
        }
        feeds.take(next, rounding.exact);
    }

    private void sumTotals() {
        feeds.sum(nu, tableau.firstFeed, closingOrder, closedCount, total);
    }

    /** Moves the feed by its rounding, so that a row's total is positive. */
    void makeRoom(int row) {
        feeds.makeRoom(row, total[row]);
        sumTotals();
    }

    /** The size of the terms whose sum is a row's total. */
    double grossTotal(int row) {
        return feeds.gross(nu[row], tableau.firstFeed);
    }

    /** Whether a stated balance is part of a row. */
    boolean involves(int row, int balance) {
        return weight(row, balance) != 0;
    }

    /** How many times a stated balance is part of a row: an entry of B⁻¹. */
    double weight(int row, int balance) {
        return tableau.weight(row, balance);
    }

    /** How many rows have been set aside. */
    int closedCount() {
        return closedCount;
    }

    /** The row that was set aside in this place of the order. */
    int closedRow(int order) {
        return closingOrder[order];
    }

    /** The row that forces a species to zero, or −1. */
    int forcedBy(int j) {
        return forcedBy[j];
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
            tableau.eliminate(row, j);
            Vectors.addMultiple(reducedCost, -reducedCost[j], nu[row], species);
        }
        sumTotals();
    }

    /** Rewrites the stated balances for the present components, which sheds the rounding of all earlier pivots. */
    void rebuild() {
        tableau.rebuild(problem, component);
        pivots = 0;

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
}
