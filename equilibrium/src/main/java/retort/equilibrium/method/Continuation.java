package retort.equilibrium.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import retort.equilibrium.numeric.LinearSystem;
import retort.equilibrium.numeric.Vectors;

/**
 * The sure way to the right phases. The constraints S ≤ 1 of the dual become penalties: maximise π·b − εN Σₖ Sₖ^(1/ε),
 * where N is the size of the feed. That is smooth, concave and unconstrained, and gives every phase the amount
 * N·S^(1/ε), so there is nothing to decide. As ε falls, the amounts of the phases present settle and the others dive.
 * It is the exponential penalty of Cominetti and Dussault, J. Optim. Theory Appl. 83 (1994) 285.
 *
 * <p>All amounts are held as logarithms, and steps are limited by how far an amount rises, never by the objective, in
 * which a trace element would not show.
 */
final class Continuation {
    private static final double SHRINK = 0.25;

    /** The rounding of ln S, divided by a smaller ε, would drown the amounts. */
    private static final double SMALLEST_PENALTY = 1e-11;

    /** A row this small, in ln x, holds only phases that have dived, or traces that decide nothing. */
    private static final double DORMANT = -1500;

    private static final double BALANCED = 1e-3;
    private static final double LONGEST_STEP = 10;
    private static final int STEPS_PER_LEVEL = 200;

    /** A phase that outgrows the feed by e⁶⁰ grows on nothing. */
    private static final double RUNAWAY = 60;

    private final Components basis;
    private final RowSides sides;
    private final LinearSystem system;
    private final double logFeed;
    private final double[] activity;
    private final double[] logMoles;
    private final double[] logSum;
    private final double[] logPhase;
    private final double[] earlierLogPhase;
    private final double[] ceiling;
    private final double[][] meanNu;
    private final int[] rows;
    private final int[] components;

    /** The log activities of all species on the last two levels, which unlike v do not depend on the components. */
    private double[] last;

    private double[] beforeLast;
    private double penalty = 1 / SHRINK;
    private int level;
    private int iterations;

    /** Starts from the optimum of the linear program. */
    Continuation(Components basis) {
        this.basis = basis;
        sides = new RowSides(basis);
        system = new LinearSystem(basis.balances);
        logFeed = Math.log(basis.feedSize());
        activity = new double[basis.species];
        logMoles = new double[basis.species];
        ceiling = new double[basis.species];
        last = new double[basis.species];
        beforeLast = new double[basis.species];
        logSum = new double[basis.phases()];
        logPhase = new double[basis.phases()];
        earlierLogPhase = new double[basis.phases()];
        meanNu = new double[basis.balances][basis.phases()];
        rows = new int[basis.balances];
        components = basis.component.clone();
        basis.logActivities(last);
    }

    int iterations() {
        return iterations;
    }

    /** Solves for the next smaller ε. Returns false if there is none. */
    boolean descend() {
        if (penalty < SMALLEST_PENALTY) {
            return false;
        }
        System.arraycopy(logPhase, 0, earlierLogPhase, 0, logPhase.length);
        penalty *= SHRINK;
        restoreComponents();
        // The path is nearly straight in ε, except where a phase is about to appear.
        double extrapolation = level < 2 ? 0 : SHRINK;
        do {
            moveTo(extrapolation);
            evaluate();
            extrapolation = extrapolation > 0.01 ? 0.7 * extrapolation : extrapolation > 0 ? 0 : -1;
        } while (extrapolation >= 0 && somePhaseJumped());
        for (int steps = 0; steps < STEPS_PER_LEVEL && !improve(); steps++) {
            iterations++;
        }
        double[] spare = beforeLast;
        beforeLast = last;
        last = spare;
        System.arraycopy(activity, 0, last, 0, last.length);
        System.arraycopy(basis.component, 0, components, 0, components.length);
        level++;
        return true;
    }

    private boolean somePhaseJumped() {
        for (int k = 0; k < logPhase.length; k++) {
            if (logPhase[k] > earlierLogPhase[k] + 3) {
                return true;
            }
        }
        return false;
    }

    private void restoreComponents() {
        System.arraycopy(components, 0, basis.component, 0, components.length);
        basis.rebuild();
    }

    private void moveTo(double extrapolation) {
        for (int i = 0; i < basis.balances; i++) {
            if (basis.open[i]) {
                int j = components[i];
                basis.logActivity[i] = last[j] + extrapolation * (last[j] - beforeLast[j]);
            }
        }
    }

    /** Whether two levels are there to be compared, as {@link #propose} needs. */
    boolean canPropose() {
        return level > 2;
    }

    /** Sets the potentials to this level's, and makes present the phases whose amounts have settled. */
    void propose(Assemblage phases) {
        restoreComponents();
        moveTo(0);
        phases.clear();
        for (int q = 0; q < phases.mixtureCount; q++) {
            if (settled(phases.mixtures[q])) {
                phases.add(phases.mixtures[q], logPhase[phases.mixtures[q]]);
            }
        }
        int[] largestFirst = Arrays.stream(phases.pure, 0, phases.pureCount)
                .filter(j -> settled(basis.phaseOf[j]))
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -logMoles[j]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int j : largestFirst) {
            int row = -1;
            for (int i = 0; i < basis.balances; i++) {
                if (basis.open[i]
                        && !phases.pinned[i]
                        && basis.nu[i][j] != 0
                        && (row < 0 || logMoles[basis.component[i]] < logMoles[basis.component[row]])) {
                    row = i;
                }
            }
            if (row >= 0) {
                phases.pin(row, j);
            }
        }
    }

    private boolean settled(int phase) {
        return logPhase[phase] > earlierLogPhase[phase] - 1;
    }

    /** The species that grow without limit, if any do. */
    List<String> runaways() {
        double largest = Arrays.stream(logMoles).max().orElse(0);
        List<String> names = new ArrayList<>();
        for (int j = 0; largest > logFeed + RUNAWAY && j < logMoles.length; j++) {
            if (logMoles[j] > largest - 7) {
                names.add(basis.system.species(j).name());
            }
        }
        return names;
    }

    private void evaluate() {
        basis.logActivities(activity);
        for (int k = 0; k < logSum.length; k++) {
            logSum[k] = Vectors.logSumExp(activity, basis.start[k], basis.start[k + 1]);
            logPhase[k] = logFeed + logSum[k] / penalty;
            for (int j = basis.start[k]; j < basis.start[k + 1]; j++) {
                logMoles[j] = basis.allowed(j) ? logPhase[k] + (activity[j] - logSum[k]) : Double.NEGATIVE_INFINITY;
            }
        }
    }

    /** Balances the rows that are far out one by one, then takes a Newton step. Says whether all were balanced. */
    private boolean improve() {
        sides.chooseComponents(logMoles);
        boolean moved = false;
        for (int i = 0; i < basis.balances; i++) {
            if (basis.open[i] && isAwake(i) && Math.abs(sides.imbalance()) > 1) {
                balanceRow(i);
                moved = true;
            }
        }
        if (moved) {
            sides.chooseComponents(logMoles);
        }
        return newtonStep();
    }

    private boolean isAwake(int row) {
        sides.sum(row, basis.total[row], logMoles);
        return sides.logSize() > logFeed + DORMANT;
    }

    /** Maximises along one potential. The imbalance changes sign once, so Newton's method is kept in a bracket. */
    private void balanceRow(int row) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double reach = 1;
        for (int tries = 0; tries < 100; tries++) {
            double v = basis.logActivity[row];
            double imbalance = sides.imbalance();
            if (Math.abs(imbalance) < 0.1 || sides.logSize() < logFeed + DORMANT) {
                return;
            }
            low = imbalance < 0 ? v : low;
            high = imbalance > 0 ? v : high;
            averageOverPhases(row);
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
                double logFraction = activity[j] - logSum[k];
                sum += nu[j] != 0 && logFraction > -60 ? nu[j] * Math.exp(logFraction) : 0;
            }
            meanNu[row][k] = sum;
        }
    }

    /** Σⱼ shareⱼ · ∂ ln xⱼ/∂v of a row. */
    private double slope(int row) {
        double sum = 0;
        for (int j = 0; j < activity.length; j++) {
            if (sides.share[j] != 0) {
                double mean = meanNu[row][basis.phaseOf[j]];
                sum += sides.share[j] * (basis.nu[row][j] - mean + mean / penalty);
            }
        }
        return sum;
    }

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
        if (!system.solve(count)) {
            return false;
        }
        for (int j = 0; j < ceiling.length; j++) {
            // Rising by a factor e at most, an exponential is close enough to its parabola for the objective to
            // improve.
            ceiling[j] = Math.max(ceiling[j], logMoles[j] + 1);
        }
        double[] from = basis.logActivity.clone();
        double longest = 0;
        for (int l = 0; l < count; l++) {
            longest = Math.max(longest, Math.abs(system.solution[l]));
        }
        for (double length = Math.min(1, LONGEST_STEP / longest); length * longest > 1e-20; length *= 0.4) {
            for (int l = 0; l < count; l++) {
                basis.logActivity[rows[l]] = from[rows[l]] + length * system.solution[l];
            }
            evaluate();
            if (staysUnderCeiling()) {
                break;
            }
        }
        return false;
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
                ceiling[j] = Math.min(ceiling[j], logSize - 2);
            }
        }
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
