package retort.equilibrium.method;

import static retort.equilibrium.numeric.Exponential.exp;

import java.util.Arrays;
import retort.equilibrium.numeric.LinearSystem;

/**
 * Newton's equations for a fixed set of phases. The unknowns are v of the rows that are not pinned and ln x̄ of the
 * mixtures, with xⱼ = x̄·exp(π·Pⱼ − cⱼ). The equations are ln S = 0 for each mixture and ln(demand/supply) = 0 for each
 * row. In logarithms a row ruled by one species on each side is linear, so a trace moves by a hundred powers of ten in one
 * step, where the usual form moves it by a factor e.
 *
 * <p>Rows that no phase present takes part in leave potentials free. In the <em>incipient</em> mode those are the
 * unknowns, and each absent mixture counts as one mole: the solution minimises their S, and gives them the composition
 * that they would first appear with.
 */
final class NewtonEquations {
    /** A component gives way to a species whose term is e² times its own. Less would only cost pivots. */
    private static final double EXCHANGE_MARGIN = 2;

    private static final double EXCHANGE_RATIO = Math.exp(EXCHANGE_MARGIN);

    /** Residuals below this are rounding. They are taken as zero, so that they cannot drive a nearly singular step. */
    private static final double ROUNDING = 4e-15;

    /** Gives a step where phases break the phase rule: a very long one, on which the least stable of them vanishes. */
    private static final double REGULARISATION = 1e-13;

    /** The gathered species suffice for a side of a row that is this many times any that was left out. */
    private static final double CLEAR_OF_CUT_OFF = 100;

    /** A side below this share of the row's component is listed again, since its own terms were too small to show. */
    private static final double WEAK_SIDE = 0.1;

    /** The bound is never reached while the numbers are finite. */
    private static final int MOST_EXCHANGES_PER_ROW = 50;

    private final Components basis;
    private final Assemblage phases;
    private final RowSides sides;
    private final LinearSystem system;
    private final Terms terms;
    private final Saturation saturation;

    final MixtureAmounts amounts;

    /** ln(demand/supply) of each row, without its pure phase. Infinite where one side is empty. */
    final double[] imbalance;

    /** The step in v of each row. */
    final double[] rowStep;

    /** The step in ln x̄ of each mixture that takes part, and the largest share that it has in any row. */
    final double[] mixtureStep;

    final double[] mixtureShare;

    /** Whether ln S is let off at 4e-13, for phases that differ by no more than the rounding of their coefficients. */
    boolean lenient;

    private boolean incipient;
    private Detail detail = Detail.FULL;

    /** Whether a row's v is an unknown. */
    private final boolean[] solved;

    /** In the incipient mode, whether the phases present have fixed a row's v already. */
    private final boolean[] occupied;
    /** The first {@code rowCount} entries are the rows whose v is an unknown. */
    private final double[][] unknownNu;

    private int rowCount;

    NewtonEquations(Components basis, Assemblage phases) {
        this.basis = basis;
        this.phases = phases;
        int m = basis.balances;
        int mixed = 0;
        for (int k = 0; k < basis.phases(); k++) {
            mixed += basis.start[k + 1] - basis.start[k] > 1 ? 1 : 0;
        }
        sides = new RowSides(basis);
        system = new LinearSystem(m + mixed);
        terms = new Terms(basis.species);
        amounts = new MixtureAmounts(basis, mixed);
        saturation = new Saturation(basis, amounts);
        imbalance = new double[m];
        solved = new boolean[m];
        occupied = new boolean[m];
        unknownNu = new double[m][];
        rowStep = new double[m];
        mixtureStep = new double[mixed];
        mixtureShare = new double[mixed];
    }

    /** Chooses the mode. The incipient one follows a solution in the other, which shows the rows that are free. */
    void setIncipient(boolean incipient) {
        this.incipient = incipient;
        for (int i = 0; i < occupied.length; i++) {
            occupied[i] = incipient && (phases.pinned[i] ? basis.total[i] != 0 || imbalance[i] != 0 : solved[i]);
        }
    }

    /** Whether a row is one of this mode's. */
    boolean concerns(int row) {
        return basis.open[row] && !occupied[row];
    }

    /**
     * Sets up the equations at the present point, after making the largest species the components.
     *
     * @return a row with an empty side, which the phases present cannot balance, or −1
     */
    int evaluate(Detail wanted) {
        detail = wanted;
        amounts.update(phases, incipient);
        for (int i = 0; i < solved.length; i++) {
            if (concerns(i) && !phases.pinned[i] && logComponent(i) == Double.NEGATIVE_INFINITY) {
                improveComponent(i);
            }
        }
        for (int exchanges = 0; exchanges <= MOST_EXCHANGES_PER_ROW * solved.length; exchanges++) {
            chooseUnknowns();
            if (fillRows()) {
                break;
            }
        }
        for (int i = 0; i < solved.length; i++) {
            if (concerns(i) && !phases.pinned[i] && Double.isInfinite(imbalance[i])) {
                return i;
            }
        }
        for (int q = 0; !incipient && q < amounts.count; q++) {
            fillMixture(q);
        }
        return -1;
    }

    private double logComponent(int row) {
        return amounts.logMoles(basis.component[row]);
    }

    private boolean improveComponent(int row) {
        int j = sides.dominantSpecies(row, amounts.logMoles(), EXCHANGE_MARGIN);
        if (j >= 0) {
            basis.exchange(row, j);
        }
        return j >= 0;
    }

    private void chooseUnknowns() {
        rowCount = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < solved.length; i++) {
            solved[i] = concerns(i) && !phases.pinned[i] && logComponent(i) > Double.NEGATIVE_INFINITY;
            if (solved[i]) {
                unknownNu[rowCount++] = basis.nu[i];
                smallest = logComponent(i) < smallest ? logComponent(i) : smallest;
            }
        }
        amounts.gather(smallest, detail.depth);
    }

    private int unknowns() {
        return incipient ? rowCount : rowCount + amounts.count;
    }

    /** Returns false if it exchanged a component, after which the rows must be filled again. */
    private boolean fillRows() {
        Arrays.fill(mixtureShare, 0);
        int equation = 0;
        for (int i = 0; i < solved.length; i++) {
            if (!concerns(i)) {
                continue;
            }
            double own = solved[i] ? exp(logComponent(i)) : Double.MAX_VALUE;
            boolean plain = sumGathered(i, own);
            if (solved[i]
                    && !(plain && amounts.demand + amounts.supply < EXCHANGE_RATIO * own)
                    && improveComponent(i)) {
                return false;
            }
            if (!plain) {
                imbalance[i] = sides(i).imbalance();
                terms.take(sides.share, 0, basis.species);
            }
            if (solved[i]) {
                fillRow(system.rows[equation++], imbalance[i]);
            }
        }
        return true;
    }

    /** Finds a row's imbalance and shares from the gathered species. Returns false if they do not suffice. */
    private boolean sumGathered(int row, double component) {
        amounts.sum(basis.nu[row], detail.share * component, terms);
        double total = incipient ? 0 : basis.total[row];
        double demand = amounts.demand + (total < 0 ? -total : 0);
        double supply = amounts.supply + (total > 0 ? total : 0);
        double weaker = demand < supply ? demand : supply;
        if (!((phases.pinned[row] ? demand + supply : weaker) > CLEAR_OF_CUT_OFF * amounts.cutOff
                && demand + supply < 1 / MixtureAmounts.UNDERFLOW)) {
            return false;
        }
        imbalance[row] = Math.log(demand / supply);
        if (solved[row]) {
            if (weaker < WEAK_SIDE * component) {
                amounts.sum(basis.nu[row], detail.share * weaker, terms);
            }
            double perDemand = 1 / demand;
            double perSupply = 1 / supply;
            for (int t = 0; t < terms.count; t++) {
                terms.weight[t] *= terms.weight[t] > 0 ? perDemand : perSupply;
            }
        }
        return true;
    }

    private void fillRow(double[] row, double residual) {
        terms.project(unknownNu, rowCount, row);
        for (int q = 0, t = 0; !incipient && q < amounts.count; q++) {
            double sum = 0;
            for (int end = basis.start[amounts.mixtures[q] + 1]; t < terms.count && terms.species[t] < end; t++) {
                sum += terms.weight[t];
            }
            row[rowCount + q] = sum;
            mixtureShare[q] = Math.abs(sum) > mixtureShare[q] ? Math.abs(sum) : mixtureShare[q];
        }
        setResidual(row, residual, 1);
    }

    private void fillMixture(int q) {
        double[] row = system.rows[rowCount + q];
        saturation.evaluate(q, detail, lenient);
        saturation.derivatives(unknownNu, rowCount, row);
        for (int other = 0; other < amounts.count; other++) {
            row[rowCount + other] = other == q ? -REGULARISATION * saturation.scale : 0;
        }
        setResidual(row, saturation.logSum, saturation.scale);
    }

    private void setResidual(double[] row, double residual, double scale) {
        row[unknowns()] = Math.abs(residual) < ROUNDING * scale ? 0 : -residual;
    }

    /** The sides of a row in this mode, with every species counted. */
    RowSides sides(int row) {
        sides.sum(row, incipient ? 0 : basis.total[row], amounts.logMoles());
        return sides;
    }

    /** Computes the step, and returns its largest entry in size, or NaN if there is no step. */
    double solve() {
        if (!system.solve(unknowns())) {
            return Double.NaN;
        }
        for (int i = 0, l = 0; i < rowStep.length; i++) {
            rowStep[i] = solved[i] ? system.solution[l++] : 0;
        }
        for (int q = 0; q < amounts.count; q++) {
            mixtureStep[q] = incipient ? 0 : system.solution[rowCount + q];
        }
        double size = 0;
        for (int l = 0; l < unknowns(); l++) {
            size = Math.abs(system.solution[l]) > size ? Math.abs(system.solution[l]) : size;
        }
        return size;
    }
}
