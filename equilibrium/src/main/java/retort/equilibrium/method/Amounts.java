package retort.equilibrium.method;

import java.util.Arrays;

/** The positive amounts x that Bigelow's method and the RAND method move, with the largest species as components. */
final class Amounts {
    /** The least amount that is kept, relative to the feed. Products of it with other numbers must not underflow. */
    private static final double LEAST = 1e-250;

    private static final double CLEAR_OF_FLOOR = 1e30;

    private final Components basis;
    private final RowSides sides;

    final double[] moles;

    /** ∂z/∂xⱼ = cⱼ + ln(xⱼ/x̄). */
    final double[] gradient;

    /** The amount of each species that would match the smallest component it shares a row with. */
    final double[] reach;

    final double least;
    double[] phaseMoles;

    Amounts(Components basis, double[] moles) {
        this.basis = basis;
        this.moles = moles;
        sides = new RowSides(basis);
        gradient = new double[moles.length];
        reach = new double[moles.length];
        least = LEAST * basis.feedSize();
        phaseMoles = basis.phaseTotals(moles);
    }

    /** Brings everything else up to date after the amounts have moved. */
    void update() {
        phaseMoles = basis.phaseTotals(moles);
        double[] logMoles = new double[moles.length];
        for (int j = 0; j < moles.length; j++) {
            logMoles[j] = Math.log(moles[j]);
            gradient[j] = moles[j] > 0 ? basis.cost[j] + Math.log(moles[j] / phaseMoles[basis.phaseOf[j]]) : 0;
        }
        sides.chooseComponents(logMoles);
        Arrays.fill(reach, basis.feedSize());
        for (int i = 0; i < basis.balances; i++) {
            for (int j = 0; basis.open[i] && j < moles.length; j++) {
                if (basis.nu[i][j] != 0) {
                    reach[j] = Math.min(reach[j], moles[basis.component[i]] / Math.abs(basis.nu[i][j]));
                }
            }
        }
    }

    /** Whether a species is below some share of every row that it is in, or near the least amount. */
    boolean isNegligible(int j, double share) {
        return moles[j] < share * reach[j] || !isAboveFloor(j);
    }

    /** The amounts to report, which are 0 for a species that is only kept from underflow. */
    double[] withoutFloor() {
        double[] reported = new double[moles.length];
        Arrays.setAll(reported, j -> isAboveFloor(j) ? moles[j] : 0);
        return reported;
    }

    /** Whether a species is well above the least amount, where it would be held against its will. */
    boolean isAboveFloor(int j) {
        return moles[j] > CLEAR_OF_FLOOR * least;
    }
}
