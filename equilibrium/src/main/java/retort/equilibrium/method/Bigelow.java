package retort.equilibrium.method;

import java.util.Arrays;
import java.util.Locale;
import retort.equilibrium.numeric.Vectors;

/**
 * From strictly positive amounts x, solves {@link BigelowProgram} for y, minimises z on the line through x and y, lifts
 * the negligible species to a floor, and repeats. A compartment that vanishes keeps the composition exp(π·Pⱼ − cⱼ)/S, so
 * that it can return. The program leaves out the curvature of the phase totals, so it is never singular, and converges
 * only linearly. Source: Bigelow (1968).
 */
final class Bigelow {
    static final Tolerance TOLERANCE = new Tolerance(1e-9, 1e-9, 1e-6);

    /** The share of the tolerance that the method tries to reach. */
    private static final double AIM = 1e-2;

    private static final int MAX_ITERATIONS = 50_000;
    private static final int PATIENCE = 3000;

    /** Once the certificate is met, the traces get this many iterations to settle to this relative change. */
    private static final int ITERATIONS_FOR_TRACES = 500;

    private static final double SETTLED = 1e-7;

    /** A phase whose ln S is above this is present. */
    private static final double SATURATED = -1e-6;

    /** Below this share of its rows, a species follows the potentials instead of the line. */
    private static final double NEGLIGIBLE = 1e-6;

    /** The share of its rows that a vanished compartment keeps. */
    private static final double VANISHED = 1e-14;

    /** A slope of z below this is rounding: only traces still move, and they go straight to y. */
    private static final double FLAT = 1e-24;

    private static final double LONGEST_STEP = 1e8;
    private static final double SHORTEST_STEP = 1e-6;

    /** The line search finds the best length to this share of it. */
    private static final double LENGTH_TOLERANCE = 1e-3;

    private final Components basis;
    private final Progress progress;
    private final Amounts amounts;
    private final BigelowProgram program;

    /** (yⱼ − xⱼ)/xⱼ, or 0 for a species that follows the potentials. */
    private final double[] direction;

    private final double[] phaseDirection;
    private final double[] logActivity;

    Bigelow(Components basis, double[] start, Progress progress) {
        this.basis = basis;
        this.progress = progress;
        amounts = new Amounts(basis, start);
        program = new BigelowProgram(basis, amounts);
        direction = new double[basis.species];
        phaseDirection = new double[basis.phases()];
        logActivity = new double[basis.species];
    }

    void run() {
        int certified = 0;
        while (progress.allows(MAX_ITERATIONS) && progress.stalledFor() < PATIENCE) {
            amounts.update();
            if (!program.solve(progress.budget)) {
                return;
            }
            basis.setPotentials(program.potential);
            basis.logActivities(logActivity);
            aim();
            double length = searchLine();
            for (int j = 0; j < direction.length; j++) {
                direction[j] *= length;
            }
            move();
            restoreBalances();
            if (progress.record(amounts.withoutFloor(), String.format(Locale.ROOT, "step %.3g", length)) < AIM
                    && (tracesHaveSettled() || ++certified > ITERATIONS_FOR_TRACES)) {
                return;
            }
        }
    }

    /**
     * Points from x to y. A long step would multiply whatever the direction misses the balances by, so each component
     * takes exactly what the other species release.
     */
    private void aim() {
        for (int j = 0; j < direction.length; j++) {
            direction[j] = amounts.isNegligible(j, NEGLIGIBLE) ? 0 : Math.max(program.growth[j], -1);
        }
        for (int i = 0; i < basis.balances; i++) {
            int component = basis.component[i];
            if (basis.open[i] && !amounts.isNegligible(component, NEGLIGIBLE)) {
                double released = 0;
                for (int j = 0; j < direction.length; j++) {
                    released -= j == component ? 0 : basis.nu[i][j] * amounts.moles[j] * direction[j];
                }
                direction[component] = released / amounts.moles[component];
            }
        }
    }

    /** Bisects on the slope of z, which is convex along the line, up to where the first species runs out. */
    private double searchLine() {
        double limit = LONGEST_STEP;
        Arrays.fill(phaseDirection, 0);
        for (int j = 0; j < direction.length; j++) {
            if (direction[j] < 0) {
                limit = Math.min(limit, -1 / direction[j]);
            }
            if (direction[j] != 0) {
                int k = basis.phaseOf[j];
                phaseDirection[k] += direction[j] * amounts.moles[j] / amounts.phaseMoles[k];
            }
        }
        if (slope(0) > -FLAT * basis.feedSize()) {
            return Math.min(1, (1 - LENGTH_TOLERANCE) * limit);
        }
        double low = 0;
        double high = Math.min(2, limit);
        while (high < limit && slope(high) < 0) {
            low = high;
            high = Math.min(4 * high, limit);
        }
        while (high - low > LENGTH_TOLERANCE * high) {
            double middle = 0.5 * (low + high);
            if (slope(middle) < 0 || middle < SHORTEST_STEP) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The slope of z − π·Px. On the balances that is the slope of z, but its terms do not cancel. */
    private double slope(double length) {
        double slope = 0;
        for (int j = 0; j < direction.length; j++) {
            if (direction[j] != 0) {
                double logRatio =
                        Math.log1p(length * direction[j]) - Math.log1p(length * phaseDirection[basis.phaseOf[j]]);
                slope += amounts.moles[j] * direction[j] * (logRatio - program.growth[j]);
            }
        }
        return slope;
    }

    private void move() {
        double[] moles = amounts.moles;
        for (int k = 0; k < basis.phases(); k++) {
            double logSum = Vectors.logSumExp(logActivity, basis.start[k], basis.start[k + 1]);
            double total = 0;
            boolean vanished = true;
            for (int j = basis.start[k]; j < basis.start[k + 1]; j++) {
                total += moles[j] * (1 + direction[j]);
                vanished &= amounts.isNegligible(j, NEGLIGIBLE);
            }
            if (vanished) {
                total = vanishedTotal(k, total, logSum);
            }
            for (int j = basis.start[k]; j < basis.start[k + 1]; j++) {
                if (moles[j] > 0) {
                    double floor = total * Math.exp(logActivity[j] - (vanished ? logSum : 0));
                    double next = amounts.isNegligible(j, NEGLIGIBLE)
                            ? Math.min(floor, 2 * NEGLIGIBLE * amounts.reach[j])
                            : moles[j] * (1 + direction[j]);
                    moles[j] = Math.max(next, amounts.least);
                }
            }
        }
    }

    /** Takes what was lifted from the components, as far as they have it. */
    private void restoreBalances() {
        double[] moles = amounts.moles;
        for (int i = 0; i < basis.balances; i++) {
            int component = basis.component[i];
            if (basis.open[i] && amounts.isAboveFloor(component)) {
                double missing = basis.total[i] - Vectors.dot(basis.nu[i], moles, 0, moles.length);
                moles[component] += Math.max(missing, -0.9 * moles[component]);
            }
        }
    }

    /** A vanished compartment returns if its S is above 1, and otherwise shrinks to a floor. */
    private double vanishedTotal(int phase, double total, double logSum) {
        double reach = basis.feedSize();
        for (int j = basis.start[phase]; j < basis.start[phase + 1]; j++) {
            if (basis.allowed(j)) {
                reach = Math.min(reach, amounts.reach[j] * Math.exp(logSum - logActivity[j]));
            }
        }
        return logSum > 0 ? 2 * NEGLIGIBLE * reach : Math.max(0.1 * total, VANISHED * reach);
    }

    /** The certificate cannot see a trace, so it may be met while the traces of the phases present still move. */
    private boolean tracesHaveSettled() {
        for (int k = 0; k < basis.phases(); k++) {
            boolean saturated = Vectors.logSumExp(logActivity, basis.start[k], basis.start[k + 1]) > SATURATED;
            for (int j = basis.start[k]; saturated && j < basis.start[k + 1]; j++) {
                if (amounts.isAboveFloor(j) && Math.abs(program.growth[j]) > SETTLED) {
                    return false;
                }
            }
        }
        return true;
    }
}
