package retort.equilibrium.method;

import java.util.Arrays;
import retort.equilibrium.method.NewtonEquations.Detail;
import retort.equilibrium.numeric.Vectors;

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
    private static final double TIE = 1e-12;

    /** No log activity may rise by more than this above 0, where it must end. */
    private static final double HEADROOM = 2;

    /** A step below this is short: it needs no damping, and the next one may be the last. */
    private static final double SHORT_STEP = 0.1;

    /** The iterations in which small species are slighted for speed. More are a sign that they matter. */
    private static final int HASTY = 8;

    private final Components basis;
    private final Assemblage phases;
    private final NewtonEquations equations;
    private final MixtureAmounts amounts;
    private final double[] change;
    private final double[] zeros;
    private int iterations;
    private int budget;

    PhaseSearch(Components basis, Assemblage phases) {
        this.basis = basis;
        this.phases = phases;
        equations = new NewtonEquations(basis, phases);
        amounts = equations.amounts;
        change = new double[basis.species];
        zeros = new double[basis.species];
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
            int mixture = mostSupersaturatedMixture();
            if (mixture < 0) {
                return true;
            }
            if (!precipitateMixture(mixture)) {
                return false;
            }
        }
    }

    private boolean converge(boolean incipient, boolean close) {
        Detail detail = phases.mixtureCount > 1 ? Detail.FULL : close ? Detail.FINE : Detail.ROUGH;
        int hasty = iterations + HASTY;
        while (iterations++ < budget) {
            if (!incipient && purePhasesHoldEverything()) {
                Arrays.fill(phases.present, false);
            }
            int lopsided = equations.evaluate(detail);
            if (lopsided >= 0) {
                if (!slide(lopsided, incipient)) {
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
            double doubt = Math.min(0.1, (detail == Detail.ROUGH ? 1e-3 : TIE) + 10 * size * size);
            boolean whole = step(size, doubt, incipient);
            if (whole && size < LAST_STEP && detail != Detail.ROUGH && overdrawn < 0 && !mayEndOverdrawn(size)) {
                return true;
            }
            if (detail != Detail.FULL) {
                detail = iterations > hasty ? Detail.FULL : size < SHORT_STEP ? Detail.FINE : Detail.ROUGH;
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
        double[] activity = amounts.logActivity;
        double length = size < SHORT_STEP ? 1 : dampedLength();
        int vanishing = -1;
        for (int q = 0; q < amounts.count; q++) {
            double growth = equations.mixtureStep[q];
            if (isMinor(q)) {
                if (growth * length <= -1) {
                    length = -1 / growth;
                    vanishing = q;
                }
            } else if (Math.abs(growth) * length > (growth > 0 ? 3 : 10)) {
                length = (growth > 0 ? 3 : -10) / growth;
                vanishing = growth < -100 && amounts.count > 1 ? q : -1;
            }
        }
        int appearing = -1;
        for (int p = 0; p < phases.pureCount; p++) {
            int j = phases.pure[p];
            double rise = basis.combination(equations.rowStep, j);
            if (activity[j] + length * rise > doubt) {
                length = activity[j] < 0 ? -activity[j] / rise : 0;
                appearing = j;
            }
        }
        for (int i = 0; i < basis.balances; i++) {
            basis.logActivity[i] += length * equations.rowStep[i];
        }
        for (int q = 0; !incipient && q < amounts.count; q++) {
            double growth = length * equations.mixtureStep[q];
            if (q == vanishing && appearing < 0) {
                phases.present[amounts.mixtures[q]] = false;
            } else {
                phases.logMoles[amounts.mixtures[q]] += isMinor(q) && growth > -1 ? Math.log1p(growth) : growth;
            }
        }
        if (appearing >= 0) {
            precipitatePure(appearing);
        }
        return length == 1 && appearing < 0 && vanishing < 0;
    }

    private double dampedLength() {
        Vectors.combine(change, equations.rowStep, basis.nu, zeros);
        double[] activity = amounts.logActivity;
        double length = 1;
        for (int q = 0; q < amounts.count; q++) {
            for (int j = basis.start[amounts.mixtures[q]], end = basis.start[amounts.mixtures[q] + 1]; j < end; j++) {
                if (activity[j] + change[j] * length > HEADROOM && change[j] * length > HEADROOM) {
                    length = (HEADROOM - Math.min(activity[j], 0)) / change[j];
                }
            }
        }
        return length;
    }

    /** The rows are linear in the amount of a mixture that rules none of them, and it may run out. */
    private boolean isMinor(int q) {
        return amounts.count > 1 && equations.mixtureShare[q] < 0.3;
    }

    /** Pins the row with the smallest component, which disturbs the others least, or else replaces a pure phase. */
    private void precipitatePure(int species) {
        int row = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < basis.balances; i++) {
            if (equations.concerns(i) && !phases.pinned[i] && basis.nu[i][species] != 0) {
                double reach = amounts.logMoles(basis.component[i]) - Math.log(Math.abs(basis.nu[i][species]));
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
            if (direction * nu[j] > 0 && -amounts.logActivity[j] / (direction * nu[j]) < distance) {
                first = j;
                distance = -amounts.logActivity[j] / (direction * nu[j]);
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
        basis.logActivities(amounts.logActivity);
        int mixture = -1;
        double highest = TIE;
        for (int q = 0; q < phases.mixtureCount; q++) {
            int k = phases.mixtures[q];
            if (!phases.present[k]) {
                double logSum = Vectors.logSumExp(amounts.logActivity, basis.start[k], basis.start[k + 1]);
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
        equations.evaluate(Detail.FULL);
        double[] fractions = equations.composition(mixture);
        int row = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < basis.balances; i++) {
            double use = Vectors.dot(fractions, basis.nu[i], basis.start[mixture], basis.start[mixture + 1]);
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
