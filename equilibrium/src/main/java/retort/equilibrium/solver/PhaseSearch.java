package retort.equilibrium.solver;

import java.util.Arrays;

/**
 * Damped Newton steps, with phases that come and go: an active-set method on the dual, max π·b subject to S ≤ 1. A pure
 * phase appears when a step runs into S = 1, and leaves when its amount is negative. It is fast, and nearly always
 * succeeds, but has no guarantee. {@link Continuation} has.
 */
final class PhaseSearch {
    /** Convergence is quadratic, so a step of this size leaves an error near 1e-14. */
    private static final double LAST_STEP = 1e-7;

    /** A phase is supersaturated, or its amount negative, only beyond this. Less is rounding. */
    private static final double TIE = 1e-12;

    /** No log activity may rise by more than this above 0, where it must end. */
    private static final double HEADROOM = 2;

    /** Depths in ln x down to which species are summed: far from the answer, and for the last steps. */
    private static final double SHALLOW = 12;

    private static final double DEEP = 35;

    private final Components basis;
    private final Assemblage phases;
    private final NewtonEquations equations;
    private final double[] change;
    private int iterations;
    private int budget;

    PhaseSearch(Components basis, Assemblage phases) {
        this.basis = basis;
        this.phases = phases;
        equations = new NewtonEquations(basis, phases);
        change = new double[basis.species];
    }

    /** The Newton iterations of all searches so far. */
    int iterations() {
        return iterations;
    }

    /**
     * Searches from the present potentials and phases, and says whether it found the answer.
     *
     * @param lenient whether to do no more than the certificate needs: potentials that the phases present leave free
     *     are kept as they are, and so is a split between phases that changes G by less than rounding
     */
    boolean run(boolean lenient) {
        equations.lenient = lenient;
        budget = iterations + 60 + 8 * basis.balances;
        while (true) {
            equations.setIncipient(false);
            if (!converge(false)) {
                return false;
            }
            if (phases.presentMixtures() == phases.mixtureCount) {
                return true;
            }
            if (!lenient) {
                equations.setIncipient(true);
                if (!converge(true)) {
                    return false;
                }
            }
            int mixture = mostSupersaturatedMixture();
            if (mixture < 0) {
                return true;
            }
            if (!precipitateMixture(mixture)) {
                return false;
            }
        }
    }

    private boolean converge(boolean incipient) {
        double depth = phases.mixtureCount > 1 ? DEEP : SHALLOW;
        int hasty = iterations + 8;
        while (iterations++ < budget) {
            if (!incipient && purePhasesHoldEverything()) {
                Arrays.fill(phases.present, false);
            }
            int lopsided = equations.evaluate(depth);
            if (lopsided >= 0) {
                if (!slide(lopsided, incipient)) {
                    return false;
                }
                continue;
            }
            if (!equations.solve()) {
                return false;
            }
            double size = spreadStep();
            int overdrawn = mostOverdrawnRow();
            if (overdrawn >= 0 && isSurelyOverdrawn(overdrawn, size)) {
                phases.pinned[overdrawn] = false;
                continue;
            }
            // A pure phase appears only if it is supersaturated by more than the error of this step.
            double doubt = Math.min(0.1, (depth == DEEP ? TIE : 1e-3) + 10 * size * size);
            boolean whole = step(size, doubt, incipient);
            if (whole && size < LAST_STEP && depth == DEEP && overdrawn < 0 && !mayEndOverdrawn(size)) {
                return true;
            }
            depth = size < 0.1 || phases.mixtureCount > 1 || iterations > hasty ? DEEP : SHALLOW;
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

    /** Computes the step of every log activity, and returns the largest step of an unknown. */
    private double spreadStep() {
        Arrays.fill(change, 0);
        double size = 0;
        for (int i = 0; i < basis.balances; i++) {
            if (equations.rowStep[i] != 0) {
                Vectors.addMultiple(change, equations.rowStep[i], basis.nu[i], change.length);
                size = Math.max(size, Math.abs(equations.rowStep[i]));
            }
        }
        for (int q = 0; q < equations.mixtureCount; q++) {
            size = Math.max(size, Math.abs(equations.mixtureStep[q]));
        }
        return size;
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
        for (int q = 0; q < equations.mixtureCount; q++) {
            if (equations.mixtureStep[q] > 0.5) {
                return true;
            }
        }
        return stepSize < 0.3 && equations.imbalance[row] > 4 * stepSize;
    }

    private boolean mayEndOverdrawn(double stepSize) {
        for (int i = 0; i < basis.balances; i++) {
            if (phases.pinned[i] && equations.concerns(i) && equations.imbalance[i] > TIE - 20 * stepSize) {
                return stepSize > TIE;
            }
        }
        return false;
    }

    /** Goes as far along the step as is safe, and says whether that was all the way with no change of phases. */
    private boolean step(double size, double doubt, boolean incipient) {
        double[] activity = equations.logActivity;
        double length = 1;
        for (int q = 0; size > 0.05 && q < equations.mixtureCount; q++) {
            int k = equations.mixtures[q];
            for (int j = basis.start[k]; j < basis.start[k + 1]; j++) {
                double room = activity[j] < 0 ? HEADROOM - activity[j] : HEADROOM;
                if (change[j] * length > room) {
                    length = room / change[j];
                }
            }
        }
        int vanishing = -1;
        for (int q = 0; q < equations.mixtureCount; q++) {
            double growth = equations.mixtureStep[q];
            if (isMinor(q)) {
                if (growth * length <= -1) {
                    length = -1 / growth;
                    vanishing = q;
                }
            } else if (Math.abs(growth) * length > (growth > 0 ? 3 : 10)) {
                length = (growth > 0 ? 3 : -10) / growth;
                vanishing = growth < -100 && equations.mixtureCount > 1 ? q : -1;
            }
        }
        int appearing = -1;
        for (int p = 0; p < phases.pureCount; p++) {
            int j = phases.pure[p];
            if (activity[j] + length * change[j] > doubt) {
                length = activity[j] < 0 ? -activity[j] / change[j] : 0;
                appearing = j;
            }
        }
        for (int i = 0; i < basis.balances; i++) {
            basis.logActivity[i] += length * equations.rowStep[i];
        }
        for (int q = 0; !incipient && q < equations.mixtureCount; q++) {
            double growth = length * equations.mixtureStep[q];
            if (q == vanishing && appearing < 0) {
                phases.present[equations.mixtures[q]] = false;
            } else {
                phases.logMoles[equations.mixtures[q]] += isMinor(q) && growth > -1 ? Math.log1p(growth) : growth;
            }
        }
        if (appearing >= 0) {
            precipitatePure(appearing);
        }
        return length == 1 && appearing < 0 && vanishing < 0;
    }

    /** The rows are linear in the amount of a mixture that rules none of them, and it may run out. */
    private boolean isMinor(int q) {
        return equations.mixtureCount > 1 && equations.mixtureShare[q] < 0.3;
    }

    /** Pins the row with the smallest component, which disturbs the others least, or else replaces a pure phase. */
    private void precipitatePure(int species) {
        int row = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < basis.balances; i++) {
            if (equations.concerns(i) && !phases.pinned[i] && basis.nu[i][species] != 0) {
                double reach = equations.logMoles[basis.component[i]] - Math.log(Math.abs(basis.nu[i][species]));
                if (reach < least) {
                    row = i;
                    least = reach;
                }
            }
        }
        boolean replacing = row < 0;
        for (int i = 0; replacing && i < basis.balances; i++) {
            if (phases.pinned[i] && basis.nu[i][species] > 0) {
                RowSides sides = equations.sides(i);
                double reach = (Math.exp(sides.logSupply) - Math.exp(sides.logDemand)) / basis.nu[i][species];
                if (reach < least) {
                    row = i;
                    least = reach;
                }
            }
        }
        if (row >= 0) {
            phases.pin(row, species);
        }
    }

    /** Moves the potential of a row with an empty side until a species of an absent phase can fill that side. */
    private boolean slide(int row, boolean incipient) {
        double direction = -Math.signum(equations.imbalance[row]);
        double[] nu = basis.nu[row];
        int first = -1;
        double distance = Double.POSITIVE_INFINITY;
        for (int j = 0; j < change.length; j++) {
            if (direction * nu[j] > 0 && -equations.logActivity[j] / (direction * nu[j]) < distance) {
                first = j;
                distance = -equations.logActivity[j] / (direction * nu[j]);
            }
        }
        if (first < 0) {
            return false;
        }
        int phase = basis.phaseOf[first];
        if (!phases.isMixture[phase]) {
            phases.pin(row, first);
            return true;
        }
        phases.add(phase, equations.sides(row).logSize() - Math.log(Math.abs(nu[first])));
        basis.logActivity[row] += direction * distance;
        return !incipient;
    }

    private int mostSupersaturatedMixture() {
        basis.logActivities(equations.logActivity);
        int mixture = -1;
        double highest = TIE;
        for (int q = 0; q < phases.mixtureCount; q++) {
            int k = phases.mixtures[q];
            if (!phases.present[k]) {
                double logSum = Vectors.logSumExp(equations.logActivity, basis.start[k], basis.start[k + 1]);
                if (logSum > highest) {
                    mixture = k;
                    highest = logSum;
                }
            }
        }
        return mixture;
    }

    /** Lets a mixture grow until it uses up a pure phase, or takes a hundredth of a component. */
    private boolean precipitateMixture(int mixture) {
        equations.setIncipient(false);
        equations.evaluate(DEEP);
        equations.composition(mixture, change);
        int row = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < basis.balances; i++) {
            double use = Vectors.dot(change, basis.nu[i], basis.start[mixture], basis.start[mixture + 1]);
            if (basis.open[i] && use > 0) {
                RowSides sides = equations.sides(i);
                double reach = sides.logSupply - Math.log(use) - (phases.pinned[i] ? 0 : Math.log(100));
                if (reach < least && reach > Double.NEGATIVE_INFINITY) {
                    row = i;
                    least = reach;
                }
            }
        }
        if (row >= 0) {
            phases.pinned[row] = false;
            phases.add(mixture, least);
        }
        return row >= 0;
    }
}
