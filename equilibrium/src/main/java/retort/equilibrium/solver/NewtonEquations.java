package retort.equilibrium.solver;

import java.util.Arrays;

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

    /** Below this, a sum of plain doubles may have lost terms to underflow. */
    private static final double UNDERFLOW = 1e-280;

    /** Residuals below this are rounding. They are taken as zero, so that they cannot drive a nearly singular step. */
    private static final double ROUNDING = 4e-15;

    /** Gives a step where phases break the phase rule: a very long one, on which the least stable of them vanishes. */
    private static final double REGULARISATION = 1e-13;

    private static final double LENIENCE = 100;

    private static final double NEARLY_PURE = 1 - 1e-6;

    private final Components basis;
    private final Assemblage phases;
    private final RowSides sides;
    private final LinearSystem system;

    /** π·Pⱼ − cⱼ. */
    final double[] logActivity;

    /** ln xⱼ, or −∞ outside the mixtures that take part. */
    final double[] logMoles;

    /** ln(demand/supply) of each row, without its pure phase. Infinite where one side is empty. */
    final double[] imbalance;

    /** Whether a row's v is an unknown. */
    final boolean[] solved;

    /** The mixtures that take part. */
    final int[] mixtures;

    int mixtureCount;

    final double[] rowStep;

    /** The step in ln x̄, and the largest share that the mixture has in any row, in the order of {@link #mixtures}. */
    final double[] mixtureStep;

    final double[] mixtureShare;

    double largestResidual;

    /** Whether ln S is let off at 4e-13, for phases that differ by no more than the rounding of their coefficients. */
    boolean lenient;

    private boolean incipient;
    private final boolean[] occupied;
    private final int[] unknownRows;
    private int rowCount;

    /** The species large enough to count, gathered mixture by mixture. */
    private final int[] gathered;

    private final int[] gatheredStart;
    private final double[][] gatheredNu;
    private final double[] gatheredActivity;
    private final double[] gatheredMoles;
    private final double[] share;
    private double smallestGathered;

    NewtonEquations(Components basis, Assemblage phases) {
        this.basis = basis;
        this.phases = phases;
        int m = basis.balances;
        int n = basis.species;
        int mixed = 0;
        for (int k = 0; k < basis.phases(); k++) {
            mixed += basis.start[k + 1] - basis.start[k] > 1 ? 1 : 0;
        }
        sides = new RowSides(basis);
        system = new LinearSystem(m + mixed);
        logActivity = new double[n];
        logMoles = new double[n];
        imbalance = new double[m];
        solved = new boolean[m];
        occupied = new boolean[m];
        unknownRows = new int[m];
        rowStep = new double[m];
        mixtures = new int[mixed];
        mixtureStep = new double[mixed];
        mixtureShare = new double[mixed];
        gathered = new int[n];
        gatheredStart = new int[mixed + 1];
        gatheredNu = new double[m][n];
        gatheredActivity = new double[n];
        gatheredMoles = new double[n];
        share = new double[n];
    }

    /** Chooses the mode. The incipient one follows a solution in the other, which shows the rows that are free. */
    void setIncipient(boolean incipient) {
        this.incipient = incipient;
        for (int i = 0; i < occupied.length; i++) {
            occupied[i] = incipient && (phases.pinned[i] ? holdsMatter(i) : solved[i]);
        }
    }

    private boolean holdsMatter(int row) {
        return basis.total[row] != 0 || imbalance[row] != 0;
    }

    /** Whether a row is one of this mode's. */
    boolean concerns(int row) {
        return basis.open[row] && !occupied[row];
    }

    /**
     * Sets up the equations at the present point, after making the largest species the components.
     *
     * @param depth how far below the smallest component, in ln x, a species still counts
     * @return a row with an empty side, which the phases present cannot balance, or −1
     */
    int evaluate(double depth) {
        basis.logActivities(logActivity);
        Arrays.fill(logMoles, Double.NEGATIVE_INFINITY);
        mixtureCount = 0;
        for (int q = 0; q < phases.mixtureCount; q++) {
            int k = phases.mixtures[q];
            if (phases.present[k] != incipient) {
                mixtures[mixtureCount++] = k;
                double logTotal = logTotal(k);
                for (int j = basis.start[k]; j < basis.start[k + 1]; j++) {
                    logMoles[j] = logActivity[j] + logTotal;
                }
            }
        }
        for (int i = 0; i < solved.length; i++) {
            if (concerns(i) && !phases.pinned[i] && logMoles[basis.component[i]] == Double.NEGATIVE_INFINITY) {
                improveComponent(i);
            }
        }
        // The bound is never reached while the numbers are finite.
        for (int exchanges = 0; exchanges < 50 * solved.length + 1; exchanges++) {
            gather(depth);
            if (fillRows()) {
                break;
            }
        }
        for (int i = 0; i < solved.length; i++) {
            if (concerns(i) && !phases.pinned[i] && Double.isInfinite(imbalance[i])) {
                return i;
            }
        }
        for (int q = 0; !incipient && q < mixtureCount; q++) {
            fillMixture(q);
        }
        return -1;
    }

    private double logTotal(int mixture) {
        return incipient ? 0 : phases.logMoles[mixture];
    }

    private boolean improveComponent(int row) {
        int j = sides.dominantSpecies(row, logMoles, EXCHANGE_MARGIN);
        if (j >= 0) {
            basis.exchange(row, j);
        }
        return j >= 0;
    }

    private void gather(double depth) {
        rowCount = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < solved.length; i++) {
            solved[i] = concerns(i) && !phases.pinned[i] && logMoles[basis.component[i]] > Double.NEGATIVE_INFINITY;
            if (solved[i]) {
                unknownRows[rowCount++] = i;
                smallest = Math.min(smallest, logMoles[basis.component[i]]);
            }
        }
        for (int q = 0; q < mixtureCount; q++) {
            smallest = Math.min(smallest, logTotal(mixtures[q]));
        }
        double cut = smallest - depth;
        smallestGathered = Math.max(Math.exp(cut), UNDERFLOW);
        int count = 0;
        for (int q = 0; q < mixtureCount; q++) {
            int k = mixtures[q];
            for (int j = basis.start[k]; j < basis.start[k + 1]; j++) {
                gathered[count] = j;
                count += logMoles[j] > cut ? 1 : 0;
            }
            gatheredStart[q + 1] = count;
            double total = Math.exp(logTotal(k));
            for (int p = gatheredStart[q]; p < count; p++) {
                gatheredActivity[p] = Math.exp(logActivity[gathered[p]]);
                gatheredMoles[p] = total * gatheredActivity[p];
            }
        }
        for (int i = 0; i < solved.length; i++) {
            if (concerns(i)) {
                double[] from = basis.nu[i];
                double[] to = gatheredNu[i];
                for (int p = 0; p < count; p++) {
                    to[p] = from[gathered[p]];
                }
            }
        }
    }

    private int unknowns() {
        return incipient ? rowCount : rowCount + mixtureCount;
    }

    /** Returns false if it exchanged a component, after which the rows must be gathered again. */
    private boolean fillRows() {
        int count = gatheredStart[mixtureCount];
        largestResidual = 0;
        Arrays.fill(mixtureShare, 0);
        int equation = 0;
        for (int i = 0; i < solved.length; i++) {
            if (!concerns(i)) {
                continue;
            }
            double[] nu = gatheredNu[i];
            double demand = 0;
            double supply = 0;
            for (int p = 0; p < count; p++) {
                double term = nu[p] * gatheredMoles[p];
                double size = Math.abs(term);
                share[p] = term;
                demand += size + term;
                supply += size - term;
            }
            double total = incipient ? 0 : basis.total[i];
            double gross = 0.5 * (demand + supply);
            demand = 0.5 * demand + (total < 0 ? -total : 0);
            supply = 0.5 * supply + (total > 0 ? total : 0);
            double weaker = phases.pinned[i] ? demand + supply : Math.min(demand, supply);
            boolean plain = weaker > 100 * smallestGathered && gross < 1 / UNDERFLOW;
            if (solved[i]
                    && !(plain && gross < EXCHANGE_RATIO * Math.exp(logMoles[basis.component[i]]))
                    && improveComponent(i)) {
                return false;
            }
            if (plain && (solved[i] || demand > 0)) {
                imbalance[i] = Math.log(demand / supply);
            } else {
                plain = false;
                sides.sum(i, total, logMoles);
                imbalance[i] = sides.imbalance();
            }
            if (solved[i]) {
                double[] row = system.rows[equation++];
                if (plain) {
                    double perDemand = 1 / demand;
                    double perSupply = 1 / supply;
                    for (int p = 0; p < count; p++) {
                        share[p] *= share[p] > 0 ? perDemand : perSupply;
                    }
                    fillRow(row, share, gatheredNu, true);
                } else {
                    fillRow(row, sides.share, basis.nu, false);
                }
                setResidual(row, imbalance[i], 1);
            }
        }
        return true;
    }

    private void fillRow(double[] row, double[] shares, double[][] nu, boolean compact) {
        int count = compact ? gatheredStart[mixtureCount] : basis.species;
        for (int l = 0; l < rowCount; l++) {
            row[l] = Vectors.dot(shares, nu[unknownRows[l]], 0, count);
        }
        for (int q = 0; !incipient && q < mixtureCount; q++) {
            int to = compact ? gatheredStart[q + 1] : basis.start[mixtures[q] + 1];
            double sum = 0;
            for (int p = compact ? gatheredStart[q] : basis.start[mixtures[q]]; p < to; p++) {
                sum += shares[p];
            }
            row[rowCount + q] = sum;
            mixtureShare[q] = Math.max(mixtureShare[q], Math.abs(sum));
        }
    }

    private void fillMixture(int q) {
        int from = gatheredStart[q];
        int to = gatheredStart[q + 1];
        double sum = 0;
        double largest = 0;
        for (int p = from; p < to; p++) {
            sum += gatheredActivity[p];
            largest = gatheredActivity[p] > largest ? gatheredActivity[p] : largest;
        }
        double[] row = system.rows[rowCount + q];
        double scale = lenient ? LENIENCE : 1;
        if (sum > 1e-3 && sum < 1 / UNDERFLOW && largest < NEARLY_PURE * sum) {
            for (int l = 0; l < rowCount; l++) {
                row[l] = Vectors.dot(gatheredActivity, gatheredNu[unknownRows[l]], from, to) / sum;
            }
            setResidual(row, Math.log(sum), scale);
        } else {
            scale = fillNearlyPureMixture(row, mixtures[q]);
        }
        Arrays.fill(row, rowCount, rowCount + mixtureCount, 0);
        row[rowCount + q] = -REGULARISATION * scale;
    }

    /**
     * Keeps a solvent apart from its solutes in ln S, since 1e-20 of sugar still decides where water goes. Returns the
     * size of the two.
     */
    private double fillNearlyPureMixture(double[] row, int mixture) {
        int from = basis.start[mixture];
        int to = basis.start[mixture + 1];
        composition(mixture, share);
        int solvent = from;
        for (int j = from; j < to; j++) {
            solvent = share[j] > share[solvent] ? j : solvent;
        }
        double solutes = 0;
        for (int j = from; j < to; j++) {
            solutes += j == solvent ? 0 : share[j];
        }
        for (int l = 0; l < rowCount; l++) {
            row[l] = Vectors.dot(share, basis.nu[unknownRows[l]], from, to);
        }
        double scale = lenient ? LENIENCE : Math.min(1, Math.abs(logActivity[solvent]) + solutes + 1e-100);
        setResidual(row, logActivity[solvent] - Math.log1p(-solutes), scale);
        return scale;
    }

    private void setResidual(double[] row, double residual, double scale) {
        row[unknowns()] = Math.abs(residual) < ROUNDING * scale ? 0 : -residual;
        largestResidual = Math.max(largestResidual, Math.abs(residual));
    }

    /** Writes the mole fractions that the potentials give a mixture, and returns its ln S. */
    double composition(int mixture, double[] fractions) {
        double logSum = Vectors.logSumExp(logActivity, basis.start[mixture], basis.start[mixture + 1]);
        for (int j = basis.start[mixture]; j < basis.start[mixture + 1]; j++) {
            fractions[j] = Math.exp(logActivity[j] - logSum);
        }
        return logSum;
    }

    /** The sides of a row in this mode, with every species counted. */
    RowSides sides(int row) {
        sides.sum(row, incipient ? 0 : basis.total[row], logMoles);
        return sides;
    }

    /** Computes the step, and says whether there is one. */
    boolean solve() {
        if (!system.solve(unknowns())) {
            return false;
        }
        Arrays.fill(rowStep, 0);
        for (int l = 0; l < rowCount; l++) {
            rowStep[unknownRows[l]] = system.solution[l];
        }
        for (int q = 0; q < mixtureCount; q++) {
            mixtureStep[q] = incipient ? 0 : system.solution[rowCount + q];
        }
        return true;
    }
}
