package retort.equilibrium.solver;

import retort.equilibrium.Equilibrium;

/**
 * How an equilibrium shifts when the coefficients c change, while the totals and the phases present stay the same.
 * Differentiating the conditions of the minimum gives dxⱼ = xⱼ(dπ·Pⱼ − dcⱼ + d ln x̄), with Σⱼ Pⱼdxⱼ = 0 and
 * Σⱼ xⱼ(dπ·Pⱼ − dcⱼ) = 0 in each phase. On a phase transition, where the phases break the phase rule, there is no such
 * derivative, and the one given is huge.
 */
public final class Sensitivity {
    private final PrimalNewton newton;

    private Sensitivity(PrimalNewton newton) {
        this.newton = newton;
    }

    public static Sensitivity of(Equilibrium equilibrium) {
        Components basis = new Components(equilibrium.problem());
        new LinearStart(basis).solve(equilibrium.problem());
        double[] moles = new double[basis.species];
        for (int j = 0; j < moles.length; j++) {
            moles[j] = basis.allowed(j) ? equilibrium.moles(j) : 0;
        }
        new Amounts(basis, moles).update();
        return new Sensitivity(new PrimalNewton(basis, moles));
    }

    /** The derivative dxⱼ/dt of every species' moles, given dcⱼ/dt. The entries of absent species are ignored. */
    public synchronized double[] molesChange(double[] coefficientChange) {
        double[] change = new double[newton.moles.length];
        if (coefficientChange.length != change.length) {
            throw new IllegalArgumentException("there must be one change for each of " + change.length + " species");
        }
        boolean finite = newton.solve(coefficientChange, false);
        for (int j = 0; j < change.length; j++) {
            if (newton.moles[j] > 0) {
                change[j] = finite ? newton.moles[j] * newton.growth[j] : Double.NaN;
            }
        }
        return change;
    }
}
