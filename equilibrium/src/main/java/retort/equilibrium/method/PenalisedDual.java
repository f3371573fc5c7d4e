package retort.equilibrium.method;

import java.util.Arrays;
import retort.equilibrium.numeric.LinearSystem;
import retort.equilibrium.numeric.Vectors;

/**
 * Maximises π·b − εN Σₖ Sₖ^(1/ε) for one ε, which is one level of the {@link Continuation}. At the maximum the balances
 * hold with the amount N·S^(1/ε) for every phase, where N is the size of the feed.
 *
 * <p>All amounts are held as logarithms, and steps are limited by how far an amount rises, never by the objective, in
 * which a trace element would not show.
 */
final class PenalisedDual {
    /** A row this small, in ln x, holds only phases that have dived, or traces that decide nothing. */
    private static final double DORMANT = -1500;

    /** The imbalance at which a level is solved. It only has to show which phases stay. */
    private static final double BALANCED = 1e-3;

    /** A row whose imbalance is above the first of these is balanced alone, until it is below the second. */
    private static final double FAR_OUT = 1;

    private static final double NEAR_ENOUGH = 0.1;
    private static final int TRIES_PER_ROW = 100;

    /** In one step, a small species may rise to this far below the smallest of its rows, in ln x. */
    private static final double MARGIN = 2;

    private static final double LONGEST_STEP = 10;
    private static final double SHORTEST_STEP = 1e-20;
    private static final double BACKTRACK = 0.4;

    /** A species with a smaller ln(fraction) adds nothing to a mean over its phase. */
    private static final double NEGLIGIBLE = -60;

    private final Components basis;
    private final RowSides sides;
    private final Terms terms;
    private final LinearSystem system;

    /** ε. */
    double penalty;

    /** ln N. */
    final double logFeed;

    /** π·Pⱼ − cⱼ and ln xⱼ of each species, and ln x̄ of each phase, as of the last {@link #evaluate}. */
    final double[] logActivity;

    final double[] logMoles;
    final double[] logPhase;

    /** ln S of each phase. */
    private final double[] logSum;

    /** The highest ln xⱼ that a step may reach. */
    private final double[] ceiling;

    private final double[][] meanNu;

    /** The rows that take part in a Newton step. */
    private final int[] rows;

    PenalisedDual(Components basis, double penalty) {
        this.basis = basis;
        this.penalty = penalty;
        sides = new RowSides(basis);
        terms = new Terms(basis.species);
        system = new LinearSystem(basis.balances);
        logFeed = Math.log(basis.feedSize());
        logActivity = new double[basis.species];
        logMoles = new double[basis.species];
        ceiling = new double[basis.species];
        logSum = new double[basis.phases()];
        logPhase = new double[basis.phases()];
        meanNu = new double[basis.balances][basis.phases()];
        rows = new int[basis.balances];
    }

    /** Computes the amounts that the present potentials give. */
    void evaluate() {
        basis.logActivities(logActivity);
        for (int k = 0; k < logSum.length; k++) {
            logSum[k] = Vectors.logSumExp(logActivity, basis.start[k], basis.start[k + 1]);
            logPhase[k] = logFeed + logSum[k] / penalty;
            for (int j = basis.start[k]; j < basis.start[k + 1]; j++) {
                logMoles[j] = basis.allowed(j) ? logPhase[k] + (logActivity[j] - logSum[k]) : Double.NEGATIVE_INFINITY;
            }
        }
    }

    /** Balances the rows that are far out one by one, then takes a Newton step. Says whether all were balanced. */
    boolean improve() {
        sides.chooseComponents(logMoles);
        boolean moved = false;
        for (int i = 0; i < basis.balances; i++) {
            if (basis.open[i] && isAwake(i) && Math.abs(sides.imbalance()) > FAR_OUT) {
                balanceRow(i);
                moved = true;
            }
        }
        if (moved) {
            sides.chooseComponents(logMoles);
        }
        return newtonStep();
    }

    /** Sums a row into {@link #sides}, and says whether it is large enough to be solved. */
    private boolean isAwake(int row) {
        sides.sum(row, basis.total[row], logMoles);
        return sides.logSize() > logFeed + DORMANT;
    }

    /** Maximises along one potential. The imbalance changes sign once, so Newton's method is kept in a bracket. */
    private void balanceRow(int row) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double reach = 1;
        for (int tries = 0; tries < TRIES_PER_ROW; tries++) {
            double v = basis.logActivity[row];
            double imbalance = sides.imbalance();
            if (Math.abs(imbalance) < NEAR_ENOUGH || sides.logSize() < logFeed + DORMANT) {
                return;
            }
            low = imbalance < 0 ? v : low;
            high = imbalance > 0 ? v : high;
            averageOverPhases(row);
            terms.take(sides.share, 0, basis.species);
            double next = v - imbalance / slope(row);
            if (Double.isInfinite(high - low)) {
                reach *= 4;
                next = next > low && next < high && Math.abs(next - v) < reach
                        ? next
                        : v - Math.copySign(reach, imbalance);
            } else if (!(next > low && next < high) || tries % 3 == 2) {
                next = 0.5 * (low + high);
            }
            basis.logActivity[row] = next;
            evaluate();
            sides.sum(row, basis.total[row], logMoles);
        }
    }

    /** The mean ν of a row in each phase, which is the derivative of ln S by the row's v. */
    private void averageOverPhases(int row) {
        double[] nu = basis.nu[row];
        for (int k = 0; k < logSum.length; k++) {
            double sum = 0;
            for (int j = basis.start[k]; j < basis.start[k + 1]; j++) {
                double logFraction = logActivity[j] - logSum[k];
                sum += nu[j] != 0 && logFraction > NEGLIGIBLE ? nu[j] * Math.exp(logFraction) : 0;
            }
            meanNu[row][k] = sum;
        }
    }

    /** Σⱼ weightⱼ · ∂ ln xⱼ/∂v over the {@link #terms}, where v is that of a row. */
    private double slope(int row) {
        double sum = 0;
        for (int t = 0; t < terms.count; t++) {
            int j = terms.species[t];
            double mean = meanNu[row][basis.phaseOf[j]];
            sum += terms.weight[t] * (basis.nu[row][j] - mean + mean / penalty);
        }

        return sum;
    }

    /** Takes a step, unless all rows are balanced already, which it says. */
    private boolean newtonStep() {
        int count = 0;
        double worst = 0;
        for (int i = 0; i < basis.balances; i++) {
            if (basis.open[i] && isAwake(i)) {
                rows[count++] = i;
                worst = Math.max(worst, Math.abs(sides.imbalance()));
            }
        }
        if (worst < BALANCED) {
            return true;
        }
        for (int l = 0; l < count; l++) {
            averageOverPhases(rows[l]);
        }
        Arrays.fill(ceiling, Double.POSITIVE_INFINITY);
        for (int e = 0; e < count; e++) {
            fillEquation(e, count);
        }
        if (system.solve(count)) {
            stepUnderCeiling(count);
        }
        return false;
    }

    private void stepUnderCeiling(int count) {
        for (int j = 0; j < ceiling.length; j++) {
            // Up to a factor e, an exponential is close enough to its parabola for the objective to improve.
            ceiling[j] = Math.max(ceiling[j], logMoles[j] + 1);
        }
        double[] from = basis.logActivity.clone();
        double longest = 0;
        for (int l = 0; l < count; l++) {
            longest = Math.max(longest, Math.abs(system.solution[l]));
        }
        for (double length = Math.min(1, LONGEST_STEP / longest);
                length * longest > SHORTEST_STEP;
                length *= BACKTRACK) {
            for (int l = 0; l < count; l++) {
                basis.logActivity[rows[l]] = from[rows[l]] + length * system.solution[l];
            }
            evaluate();
            if (staysUnderCeiling()) {
                return;
            }
        }
    }

    /** The plain Newton equation of a row, divided by its larger side. */
    private void fillEquation(int equation, int count) {
        int row = rows[equation];
        sides.sum(row, basis.total[row], logMoles);
        double logSize = sides.logSize();
        double demand = Math.exp(sides.logDemand - logSize);
        double supply = Math.exp(sides.logSupply - logSize);
        for (int j = 0; j < ceiling.length; j++) {
            sides.share[j] *= sides.share[j] > 0 ? demand : supply;
            if (basis.nu[row][j] != 0) {
                ceiling[j] = Math.min(ceiling[j], logSize - MARGIN);
            }
        }
        terms.take(sides.share, 0, basis.species);
        for (int l = 0; l < count; l++) {
            system.rows[equation][l] = slope(rows[l]);
        }
        system.rows[equation][count] = supply - demand;
    }

    private boolean staysUnderCeiling() {
        for (int j = 0; j < ceiling.length; j++) {
            if (!(logMoles[j] <= ceiling[j])) {
                return false;
            }
        }
        return true;
    }
}
