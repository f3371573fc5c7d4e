package retort.equilibrium.method;

import java.util.Arrays;

/**
 * Damped Newton steps, with phases that come and go: an active-set method on the dual, max π·b subject to S ≤ 1. A pure
 * phase appears when a step runs into S = 1, and leaves when its amount is negative. It is fast, and nearly always
 * succeeds, but has no guarantee. {@link Continuation} has.
 */
final class PhaseSearch {
    /** What is known of the point that a search starts from. */
    enum Start {
        ANYWHERE,
        /** The first step may be the last. */
        CLOSE,
        /**
         * A search from here has failed, so do no more than the certificate needs. Potentials that the phases present
         * leave free stay as they are, and so does a split between phases that changes G by less than rounding.
         */
        LAST_RESORT
    }

    /** Convergence is quadratic, so a step of this size leaves an error near 1e-13. */
    private static final double LAST_STEP = 5e-7;

    /** A phase is supersaturated, or its amount negative, only beyond this. Less is rounding. */
    static final double TIE = 1e-12;

    /** The error of a log activity that a rough evaluation leaves. */
    private static final double ROUGH_ERROR = 1e-3;

    /** However long a step is, a pure phase whose log activity would pass this appears. */
    private static final double LARGEST_DOUBT = 0.1;

    /** From this step in ln x̄, a mixture is growing at the expense of a pure phase. */
    private static final double FAST_GROWTH = 0.5;

    /** Below this size of a step, all later steps together change an imbalance by less than four times that size. */
    private static final double SETTLING = 0.3;

    /** The iterations in which small species are slighted for speed. More are a sign that they matter. */
    private static final int HASTY = 8;

    private final Components basis;
    private final Assemblage phases;
    private final NewtonEquations equations;
    private final MixtureAmounts amounts;
    private final Precipitation precipitation;
    private final DampedStep step;
    private int iterations;
    /** The count of iterations at which the present search gives up. */
    private int budget;

    PhaseSearch(Components basis, Assemblage phases) {
        this.basis = basis;
        this.phases = phases;
        equations = new NewtonEquations(basis, phases);
        amounts = equations.amounts;
        precipitation = new Precipitation(basis, phases, equations);
        step = new DampedStep(basis, phases, equations, precipitation);
    }

    /** The Newton iterations of all searches so far. */
    int iterations() {
        return iterations;
    }

    /** Searches from the present potentials and phases, and says whether it found the answer. */
    boolean run(Start start) {
        boolean lenient = start == Start.LAST_RESORT;
        equations.lenient = lenient;
        budget = iterations + 60 + 8 * basis.balances;
        while (true) {
            equations.setIncipient(false);
            if (!converge(false, start == Start.CLOSE)) {
                return false;
            }
            if (phases.presentMixtures() == phases.mixtureCount) {
                return true;
            }
            if (!lenient) {
                equations.setIncipient(true);
                if (!converge(true, false)) {
                    return false;
                }
            }
            int mixture = precipitation.mostSupersaturatedMixture();
            if (mixture < 0) {
                return true;
            }
            if (!precipitation.addMixture(mixture)) {
                return false;
            }
        }
    }

    /** Iterates until the equations of one mode hold, with no pure phase negative or supersaturated. Says if they do. */
    private boolean converge(boolean incipient, boolean close) {
        Detail detail = phases.mixtureCount > 1 ? Detail.FULL : close ? Detail.FINE : Detail.ROUGH;
        int hasty = iterations + HASTY;
        while (iterations++ < budget) {
            if (!incipient && purePhasesHoldEverything()) {
                Arrays.fill(phases.present, false);
            }
            int lopsided = equations.evaluate(detail);
            if (lopsided >= 0) {
                if (!precipitation.fillEmptySide(lopsided, incipient)) {
                    return false;
                }
                continue;
            }
            double size = equations.solve();
            if (Double.isNaN(size)) {
                return false;
            }
            int overdrawn = mostOverdrawnRow();
            if (overdrawn >= 0 && isSurelyOverdrawn(overdrawn, size)) {
                phases.pinned[overdrawn] = false;
                continue;
            }
            // A pure phase appears only if it is supersaturated by more than the error of this step.
            double doubt = Math.min(LARGEST_DOUBT, (detail == Detail.ROUGH ? ROUGH_ERROR : TIE) + 10 * size * size);
            boolean whole = step.take(size, doubt, incipient);
            if (whole && size < LAST_STEP && detail != Detail.ROUGH && overdrawn < 0 && !mayEndOverdrawn(size)) {
                return true;
            }
            if (detail != Detail.FULL) {
                detail = iterations > hasty ? Detail.FULL : size < DampedStep.SHORT ? Detail.FINE : Detail.ROUGH;
            }
        }
        return false;
    }

    /** If so, the mixtures have nothing to fix their amounts, and are either absent or about to replace a pure phase. */
    private boolean purePhasesHoldEverything() {
        for (int i = 0; i < basis.balances; i++) {
            if (basis.open[i] && !phases.pinned[i] && basis.total[i] != 0) {
                return false;
            }
        }
        return true;
    }

    /** The pinned row whose pure phase has the most negative amount, relative to the row, or −1. */
    private int mostOverdrawnRow() {
        int row = -1;
        double worst = TIE;
        for (int i = 0; i < basis.balances; i++) {
            if (phases.pinned[i] && equations.concerns(i) && equations.imbalance[i] > worst) {
                row = i;
                worst = equations.imbalance[i];
            }
        }
        return row;
    }

    /** Whether the remaining steps cannot make the amount positive, or a mixture is growing at its expense. */
    private boolean isSurelyOverdrawn(int row, double stepSize) {
        for (int q = 0; q < amounts.count; q++) {
            if (equations.mixtureStep[q] > FAST_GROWTH) {
                return true;
            }
        }
        return stepSize < SETTLING && equations.imbalance[row] > 4 * stepSize;
    }

    /** Whether a pure phase is so nearly used up that a step of this size may have made its amount negative. */
    private boolean mayEndOverdrawn(double stepSize) {
        for (int i = 0; i < basis.balances; i++) {
            if (phases.pinned[i] && equations.concerns(i) && equations.imbalance[i] > TIE - 20 * stepSize) {
                return stepSize > TIE;
            }
        }
        return false;
    }
}
