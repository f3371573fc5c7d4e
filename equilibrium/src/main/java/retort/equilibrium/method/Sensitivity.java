package retort.equilibrium.method;

import retort.equilibrium.Equilibrium;

/**
 * How an equilibrium shifts when the coefficients c change, while the totals and the phases present stay the same.
 * Differentiating the conditions of the minimum gives dxⱼ = xⱼ(dπ·Pⱼ − dcⱼ + d ln x̄), with Σⱼ Pⱼdxⱼ = 0 and
 * Σⱼ xⱼ(dπ·Pⱼ − dcⱼ) = 0 in each phase. On a phase transition, where the phases break the phase rule, there is no such
 * derivative, and the one given is huge.
 */
public final class Sensitivity {
    private Sensitivity() {}

    /** The derivative dxⱼ/dt of every species' moles, given dcⱼ/dt. The entries of absent species are ignored. */
    public static double[] molesChange(Equilibrium equilibrium, double[] coefficientChange) {
        Components basis = new Components(equilibrium.problem());
        new LinearStart(basis).solve(equilibrium.problem());
        double[] moles = new double[basis.species];
        double[] logMoles = new double[basis.species];
        for (int j = 0; j < moles.length; j++) {
            moles[j] = basis.allowed(j) ? equilibrium.moles(j) : 0;
            logMoles[j] = Math.log(moles[j]);
        }
        new RowSides(basis).chooseComponents(logMoles);

        PrimalNewton newton = new PrimalNewton(basis, moles);
        boolean finite = newton.solve(coefficientChange, false);
        double[] change = new double[moles.length];
        for (int j = 0; j < change.length; j++) {
            if (moles[j] > 0) {
                change[j] = finite ? moles[j] * newton.growth[j] : Double.NaN;
            }
        }
        return change;
    }
}
