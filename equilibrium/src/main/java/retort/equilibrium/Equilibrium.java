package retort.equilibrium;

/** An answer to a problem: the amounts x, and the potentials π that are to prove them right. */
public final class Equilibrium {
    private final EquilibriumProblem problem;
    final double[] phaseMoles;
    final double[] fractions;
    final double[] potentials;
    private final boolean[] unbounded;

    /**
     * An answer from any source, which {@link Certificate#of} can judge.
     *
     * @param phaseMoles the total of each phase
     * @param fractions the mole fraction of each species in its phase
     * @param potentials one for each balance
     * @param unbounded for each balance, whether its potential stands in for an infinite one
     */
    public Equilibrium(
            EquilibriumProblem problem,
            double[] phaseMoles,
            double[] fractions,
            double[] potentials,
            boolean[] unbounded) {
        ChemicalSystem system = problem.system();
        if (phaseMoles.length != system.phases().size()
                || fractions.length != system.speciesCount()
                || potentials.length != system.rows.length
                || unbounded.length != system.rows.length) {
            throw new IllegalArgumentException("the answer does not have the size of the problem");
        }
        this.problem = problem;
        this.phaseMoles = phaseMoles.clone();
        this.fractions = fractions.clone();
        this.potentials = potentials.clone();
        this.unbounded = unbounded.clone();
    }

    /** The problem that this answers. */
    public EquilibriumProblem problem() {
        return problem;
    }

    /** G/RT = Σⱼ xⱼ(cⱼ + ln(xⱼ/x̄)). */
    public double gibbs() {
        double sum = 0;
        for (int j = 0; j < fractions.length; j++) {
            double moles = moles(j);
            if (moles > 0) {
                sum += moles * (problem.coefficients[j] + Math.log(fractions[j]));
            }
        }
        return sum;
    }

    /** xⱼ, for a species numbered as in the {@link ChemicalSystem}. */
    public double moles(int species) {
        return phaseMoles[problem.system().phaseOf(species)] * fractions[species];
    }

    /** The mole fraction in its phase. In an absent phase, it is the fraction the phase would first appear with. */
    public double fraction(int species) {
        return fractions[species];
    }

    /** x̄, the moles of all species of a phase together. */
    public double phaseMoles(int phase) {
        return phaseMoles[phase];
    }

    /** πᵢ, in units of RT. It is one choice among many when balances are dependent or few phases are present. */
    public double potential(int balance) {
        return potentials[balance];
    }

    /**
     * False where the totals force species to zero, which only an infinite potential does. {@link #potential} is then
     * a finite stand-in, far enough out to prove the answer.
     */
    public boolean hasFinitePotential(int balance) {
        return !unbounded[balance];
    }
}
