package retort.equilibrium.method;

import java.util.Arrays;
import java.util.Locale;

/**
 * Newton's method on z, reduced to the potentials and one total for each phase, with a step limit that keeps x positive.
 * Source: White, Johnson and Dantzig, J. Chem. Phys. 28 (1958) 751.
 *
 * <p>The paper has one phase. With several, the equations are singular whenever there are more phases than the phase
 * rule allows. So each phase total x̄ is paired with its undersaturation s = −ln S, and the products x̄s are led to zero
 * together, as in an interior-point method.
 */
final class Rand {
    static final Tolerance TOLERANCE = new Tolerance(1e-10, 1e-10, 1e-9);

    /** The share of the tolerance that the method tries to reach. */
    private static final double AIM = 1e-2;

    private static final int MAX_ITERATIONS = 2000;

    /** The iterations without progress after which an answer within the tolerance is good enough. */
    private static final int PATIENCE = 300;

    /** The products x̄s start at this multiple of each phase's first amount, and shrink after each nearly whole step. */
    private static final double FIRST_BARRIER = 10;

    private static final double LEAST_BARRIER = 1e-40;
    private static final double BARRIER_SHRINK = 0.1;
    private static final double NEARLY_WHOLE = 0.9;

    /** How far a step may go toward an amount of zero. */
    private static final double TO_BOUNDARY = 0.99;

    /** A species below this share of its rows moves in its logarithm, and does not limit the step. */
    private static final double TRACE = 1e-7;

    /** A Newton step this small leaves an error of 1e-12. */
    private static final double LAST_STEP = 1e-6;

    private final Components basis;
    private final Progress progress;
    private final Amounts amounts;
    private final PrimalNewton newton;

    Rand(Components basis, double[] start, Progress progress) {
        this.basis = basis;
        this.progress = progress;
        amounts = new Amounts(basis, start);
        newton = new PrimalNewton(basis, start);
    }

    void run() {
        double[] first = amounts.phaseMoles;
        int phases = 0;
        for (double moles : first) {
            phases += moles > 0 ? 1 : 0;
        }
        double barrier = phases > 1 ? FIRST_BARRIER : 0;
        Arrays.fill(newton.undersaturation, barrier);
        while (progress.allows(MAX_ITERATIONS)) {
            amounts.update();
            for (int k = 0; k < first.length; k++) {
                newton.targetUndersaturation[k] = first[k] > 0 ? barrier * first[k] / amounts.phaseMoles[k] : 0;
            }
            if (!newton.solve(amounts.gradient, true)) {
                return;
            }
            // Setting up the equations, and eliminating.
            progress.budget.spend(
                    Math.pow(basis.balances, 2) * basis.species + Math.pow(basis.balances + phases, 3) / 3);
            double length = stepLength();
            double shift = largestShiftInFractions();
            move(length);
            double error = progress.record(amounts.withoutFloor(), String.format(Locale.ROOT, "step %.3g", length));
            boolean settled = length == 1 && shift < LAST_STEP && error < AIM;
            if (settled || (error < 1 && progress.stalledFor() > PATIENCE)) {
                return;
            }
            if (length > NEARLY_WHOLE) {
                barrier = Math.max(BARRIER_SHRINK * barrier, phases > 1 ? LEAST_BARRIER : 0);
            }
        }
    }

    private double stepLength() {
        double length = 1;
        for (int j = 0; j < basis.species; j++) {
            if (newton.growth[j] * length < -TO_BOUNDARY && !amounts.isNegligible(j, TRACE)) {
                length = -TO_BOUNDARY / newton.growth[j];
            }
        }
        return length;
    }

    /** Of the phases that are saturated. The others are vanishing, and their amounts never settle. */
    private double largestShiftInFractions() {
        double shift = 0;
        for (int j = 0; j < basis.species; j++) {
            if (amounts.isAboveFloor(j) && newton.undersaturation[basis.phaseOf[j]] < LAST_STEP) {
                shift = Math.max(shift, Math.abs(newton.growth[j]));
            }
        }
        return shift;
    }

    private void move(double length) {
        double[] moles = amounts.moles;
        for (int j = 0; j < moles.length; j++) {
            if (moles[j] > 0) {
                double growth = length * newton.growth[j];
                double next = moles[j] * (1 + growth);
                if (amounts.isNegligible(j, TRACE)) {
                    double ofPhase = Math.max(length * newton.phaseGrowth[basis.phaseOf[j]], -TO_BOUNDARY);
                    double inPhase = growth - length * newton.phaseGrowth[basis.phaseOf[j]];
                    double logarithmic = moles[j] * (1 + ofPhase) * Math.exp(inPhase);
                    next = Math.min(logarithmic, Math.max(next, 10 * TRACE * amounts.reach[j]));
                }
                moles[j] = Math.max(next, amounts.least);
            }
        }
        for (int k = 0; k < basis.phases(); k++) {
            double s = newton.undersaturation[k];
            double change = newton.targetUndersaturation[k] - s - s * newton.phaseGrowth[k];
            newton.undersaturation[k] = Math.max(s + length * change, (1 - TO_BOUNDARY) * s);
        }
        basis.setPotentials(newton.potential);
    }
}
