package retort.equilibrium.solver;

import retort.equilibrium.Equilibrium;

/** How an equilibrium shifts when the coefficients c change, while the totals and the phases present stay the same. */
public final class Sensitivity {
    private Sensitivity() {}

    public static Sensitivity of(Equilibrium equilibrium) {
        return new Sensitivity();
    }

    /** The derivative dxⱼ/dt of every species' moles, given dcⱼ/dt. The entries of absent species are ignored. */
    public double[] molesChange(double[] coefficientChange) {
        throw new UnsupportedOperationException("not available yet");
    }
}
