package retort.equilibrium.method;

import retort.equilibrium.numeric.Vectors;

/** The ways in which a {@link PhaseSearch} brings in a phase that is absent. */
final class Precipitation {
    /** A new mixture takes at first no more than a hundredth of a component. */
    private static final double LOG_FIRST_SHARE = Math.log(0.01);

    private final Components basis;
    private final Assemblage phases;
    private final NewtonEquations equations;
    private final MixtureAmounts amounts;

    Precipitation(Components basis, Assemblage phases, NewtonEquations equations) {
        this.basis = basis;
        this.phases = phases;
        this.equations = equations;

        amounts = equations.amounts;
    }

    /**
     * Pins the row with the smallest component, which disturbs the others least. If that would leave the mixtures
     * nothing, the phase rule demands that some phase goes, and it is the one that runs out first.
     */
    void addPure(int species) {
        int row = freeRowFor(species);
        if (row < 0) {
            row = firstPinnedRowToRunOut(species, Double.POSITIVE_INFINITY);
        } else if (isLastRowOfMixtures(row)) {
            double reach = basis.total[row] / basis.nu[row][species];
            int replaced = firstPinnedRowToRunOut(species, reach > 0 ? reach : Double.POSITIVE_INFINITY);
            row = replaced >= 0 ? replaced : row;
        }
        if (row >= 0) {
            phases.pin(row, species);
        }
    }

    /** Whether this is the only row with a total that no pure phase has taken. */
    private boolean isLastRowOfMixtures(int row) {
        for (int i = 0; i < basis.balances; i++) {
            if (i != row && basis.open[i] && !phases.pinned[i] && basis.total[i] != 0) {
                return false;
            }
        }
        return basis.total[row] != 0;
    }

    private int freeRowFor(int species) {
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
        return row;
    }

    /** The simplex method's ratio test, or −1 if no pure phase runs out before the species reaches {@code most} moles. */
    private int firstPinnedRowToRunOut(int species, double most) {
        int row = -1;
        double least = most;
        for (int i = 0; i < basis.balances; i++) {
            if (phases.pinned[i] && basis.nu[i][species] > 0) {
                RowSides sides = equations.sides(i);
                double reach = (Math.exp(sides.logSupply) - Math.exp(sides.logDemand)) / basis.nu[i][species];
                if (reach < least) {
                    row = i;
                    least = reach;
                }
            }
        }
        return row;
    }

    /**
     * Moves the potential of a row with an empty side until a species of an absent phase can fill that side, and adds that
     * phase. Says whether the search can go on.
     */
    boolean fillEmptySide(int row, boolean incipient) {
        double direction = -Math.signum(equations.imbalance[row]);
        double[] nu = basis.nu[row];
        int first = -1;
        double distance = Double.POSITIVE_INFINITY;
        for (int j = 0; j < basis.species; j++) {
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

    /** The absent mixture with the largest S above 1, or −1. */
    int mostSupersaturatedMixture() {
        basis.logActivities(amounts.logActivity);
        int mixture = -1;
        double highest = PhaseSearch.TIE;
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

    /** Lets a mixture grow until it uses up a pure phase, or takes its share of a component. Says whether it could. */
    boolean addMixture(int mixture) {
        equations.setIncipient(false);
        equations.evaluate(Detail.FULL);
        double[] fractions = amounts.composition(mixture);
        int row = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < basis.balances; i++) {
            double use = Vectors.dot(fractions, basis.nu[i], basis.start[mixture], basis.start[mixture + 1]);
            if (basis.open[i] && use > 0) {
                RowSides sides = equations.sides(i);
                double reach = sides.logSupply - Math.log(use) + (phases.pinned[i] ? 0 : LOG_FIRST_SHARE);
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
